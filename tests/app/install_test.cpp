#include "io/files.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace vitrine::test {

TEST_CASE("an installed tree can be moved, and runs on its own data") {
    const TempFolder folder;
    const std::string build = std::filesystem::path(vitrinePath()).parent_path();
    REQUIRE(Process({"cmake", "--install", build, "--prefix", folder / "first place"}).wait().status == 0);
    CHECK_THAT(io::readFile(folder / "first place/share/applications/vitrine.desktop"),
               has(folder / "first place/bin/vitrine"));
    std::filesystem::rename(folder / "first place", folder / "moved");

    const auto run = [&](Words words) {
        words.insert(words.begin(), folder / "moved/bin/vitrine");
        return Process(words, {"-C", "/", "-u", "VITRINE_DATA_DIR"}).wait();
    };
    CHECK_THAT(run({"info"}).out, has(folder / "moved/share/vitrine/shaders"));
    CHECK(run({"render", "isosurface", "--preset", "fossil", "--size", "16x9", "-o", folder / "a.png"}).status == 0);

    const auto completed = [&](const std::string& line) {
        const std::string script =
            R"(source "$0"; COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDBREAKS='= '; _vitrine; echo "${COMPREPLY[*]}")";
        return Process({"bash", "-c", script, folder / "moved/share/bash-completion/completions/vitrine",
                        folder / "moved/bin/vitrine " + line})
            .wait()
            .out;
    };
    CHECK(completed("ren") == "render\n");
    CHECK(completed("render iso") == "isosurface\n");
    CHECK(completed("compare ssao --v") == "--vs --vs-preset --vs-image\n");
    CHECK(completed("study ssao --with-preset qu") == "quality\n");
    CHECK(completed("isosurface --preset fos") == "fossil\n");
    CHECK(completed("bench isosurface --sweep method=su") == "surface-nets\n");
    CHECK(completed("render ssao --input ") == "\n");
}

} // namespace vitrine::test
