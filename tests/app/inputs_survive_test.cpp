#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "io/image/images.hpp"
#include "scene/presets.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

#include <csignal>
#include <map>

namespace vitrine::test {
namespace {

/// One input of each kind, with the files that it names, presets of them, and other ways to spell them.
class UsersFolder {
public:
    UsersFolder() {
        const std::string png = io::encodePng(ByteImage({4, 4}, 3, 90));
        folder.write("h.png", png);
        folder.write("m.obj", "mtllib m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
        folder.write("m.mtl", "newmtl a\nmap_Kd out/ssao/mine.png\nmap_Bump broken.png\n");
        folder.write("out/ssao/mine.png", png);
        folder.write("broken.png", "not a picture");
        folder.write("v.mhd", "NDims = 3\nDimSize = 2 2 2\nElementType = MET_UCHAR\nElementDataFile = v.raw\n");
        folder.write("v.raw", "AAAAzzzz");
        folder.write("presets/first.json", R"({"scene": "ssao", "settings": {"method": "off"}})");
        folder.write("presets/mine.json", R"({"scene": "ssao", "input": "../m.obj"})");
        std::filesystem::create_symlink("h.png", folder / "soft.png");
        std::filesystem::create_hard_link(folder / "h.png", folder / "hard.png");
        std::filesystem::create_symlink("new.png", folder / "dangling.json");
        std::filesystem::create_directory_symlink(".", folder / "here");
        std::filesystem::create_symlink("m.mtl", folder / "index.html");
    }

    [[nodiscard]] Outcome run(const std::string& line) const {
        return Process({"sh", "-c", "exec \"$0\" " + line + " --size 8x8", vitrinePath()}, {"-C", folder.path()})
            .wait();
    }

    [[nodiscard]] std::map<std::string, std::string> contents() const {
        std::map<std::string, std::string> files;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.path())) {
            files[entry.path()] = entry.is_regular_file() ? io::readFile(entry.path()) : "";
        }
        return files;
    }

    TempFolder folder;
};

} // namespace

TEST_CASE_METHOD(UsersFolder, "no command writes over a file that it reads, or writes one file twice") {
    struct Clash {
        std::string line;
        std::string one;
        std::string other;
    };
    const std::vector<Clash> clashes{
        {"render terrain --input h.png -o h.png", "-o", "--input"},
        {"render terrain --input h.png -o ./presets/../h.png", "-o", "--input"},
        {"render terrain --input h.png -o soft.png", "-o", "--input"},
        {"render terrain --input soft.png -o hard.png", "-o", "--input"},
        {"render terrain --input h.png -o here/here/h.png", "-o", "--input"},
        {"render terrain --input h.png --json - >>h.png", "--json", "--input"},
        {"render ssao --input m.obj -o new.png --export m.obj", "--export", "--input"},
        {"render ssao --input m.obj --json m.mtl", "--json", "--input"},
        {"render culling --input m.obj -o out/ssao/mine.png", "-o", "--input"},
        {"render ssao --input m.obj -o broken.png", "-o", "--input"},
        {"render isosurface --input v.mhd --json v.raw", "--json", "--input"},
        {"render ssao --preset presets/mine.json --json presets/mine.json", "--json", "--preset"},
        {"render ssao --preset presets/mine.json --export m.obj", "--export", "--preset"},
        {"render ssao -o new.png --json here/new.png", "-o", "--json"},
        {"render ssao -o new.png --json dangling.json", "-o", "--json"},
        {"compare ssao --input m.obj --vs method=off -o out/ssao/mine.png", "-o", "--input"},
        {"compare ssao --vs method=off -o new.png --json new.png", "-o", "--json"},
        {"bench ssao --input m.obj --csv m.mtl", "--csv", "--input"},
        {"bench ssao --json new --csv ./new", "--json", "--csv"},
        {"gallery ssao --preset presets/mine.json -o out", "-o", "--preset"},
        {"check --presets presets --golden out --update", "--update", "--presets"},
        {"check --presets presets --golden out --junit out/ssao/mine.png", "--junit", "--golden"},
        {"check --presets presets --golden new --junit presets/first.json", "--junit", "--presets"},
        {"check --presets presets --golden new --update --report .", "--report", "--presets"},
        {"check --presets presets --golden new --report out --junit out/index.html", "--report", "--junit"}};
    const auto before = contents();
    for (const auto& [line, one, other] : clashes) {
        const Outcome outcome = run(line);
        INFO(line);
        CHECK(outcome.status == 2);
        CHECK_THAT(outcome.err, has(" " + one + " ") && has(" " + other + " "));
        CHECK(outcome.out.empty());
        CHECK((contents() == before));
    }
}

TEST_CASE_METHOD(UsersFolder, "the program's own files are kept too, and files that are only alike are not") {
    for (const char* name : {"shaders", "assets"}) {
        std::filesystem::copy(io::dataDirectory() / name, folder / name, std::filesystem::copy_options::recursive);
    }
    const Outcome outcome = runVitrine({"render", "ssao", "--json", folder / "shaders/common/fxaa.frag"},
                                       {"VITRINE_DATA_DIR=" + folder.path().string()});
    CHECK_THAT(outcome.err, has("--json") && has("Vitrine itself"));

    CHECK(run("render terrain --input h.png -o out/h.png").status == 0);
    CHECK(run("render terrain --input h.png -o out/h.png").status == 0);
    CHECK(run("bench ssao --input m.obj --frames 1 --json /dev/null --csv /dev/null").status == 0);
    CHECK(run("render ssao --input m.obj --json dangling.json").status == 0);
    CHECK(io::readFile(folder / "new.png").starts_with("{"));
}

TEST_CASE("a signal in the middle of a write leaves no temporary file, and ends the program by that signal") {
    const int signal = GENERATE(SIGTERM, SIGINT, SIGHUP);
    const TempFolder folder;
    // The gallery is stopped with a picture half written: its temporary file is a pipe that nobody empties.
    const std::string script = R"(mkdir ssao; mkfifo "ssao/.vitrine-$$.tmp"; exec 3<>"ssao/.vitrine-$$.tmp"; )"
                               R"((head -c 1 <&3 >/dev/null; kill -"$1" $$) & )"
                               R"(exec "$0" gallery ssao --preset off --size 640x360 -o .)";
    const Outcome outcome =
        Process({"sh", "-c", script, vitrinePath(), std::to_string(signal)}, {"--default-signal", "-C", folder.path()})
            .wait();
    CHECK(outcome.status == 128 + signal);
    CHECK(std::filesystem::is_empty(folder / "ssao"));
}

} // namespace vitrine::test
