#include "io/image/images.hpp"
#include "scene/json.hpp"
#include "scene/presets.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

#include <sys/resource.h>

#include <csignal>
#include <cstring>

namespace vitrine::test {

TEST_CASE("a write that fails half way leaves the old file and nothing else") {
    const TempFolder folder;
    const std::filesystem::path file = folder.write("kept.txt", "old");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tight{1000, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    std::string failure;
    try {
        io::writeFile(file, std::string(5000, 'x'));
    } catch (const std::exception& error) {
        failure = error.what();
    }
    setrlimit(RLIMIT_FSIZE, &before);
    std::ignore = std::signal(SIGXFSZ, handler);

    CHECK_THAT(failure, has("kept.txt") && has("too large"));
    CHECK(io::readFile(file) == "old");
    CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 1);
}

TEST_CASE("a PNG reads back the same, and a PFM has its bottom row first") {
    const TempFolder folder;
    ByteImage bytes({3, 2}, 3);
    bytes.at(2, 0, 1) = 200;
    io::writePng(folder / "a.png", bytes);
    CHECK(io::readImage(folder / "a.png", 3) == bytes);

    FloatImage values({1, 2}, 1);
    values.at(0, 0) = -7.25F;
    io::writeFloatImage(folder / "a.pfm", values);
    const std::string pfm = io::readFile(folder / "a.pfm");
    float last = 0.0F;
    std::memcpy(&last, &pfm[pfm.size() - sizeof last], sizeof last);
    CHECK(pfm.starts_with("Pf\n1 2\n-1"));
    CHECK(last == -7.25F);
}

TEST_CASE("a saved preset reads back exactly and moves with its input") {
    const TempFolder folder;
    const Preset saved{.scene = "ssao",
                       .caption = "\"Quoted\"",
                       .input = folder.write("a/models/m.obj", ""),
                       .pose = Pose{{0.1F, 1e-7F, 3.0F}, {1.0F / 3.0F, 0.0F, 0.0F}},
                       .fovDegrees = 33.3F,
                       .time = 1.0 / 60.0,
                       .settings = {{"radius", 0.1F}, {"sun", glm::vec3(1, 2, 3)}, {"msaa", true}}};
    io::writePreset(folder / "a/p.json", saved);
    std::filesystem::rename(folder / "a", folder / "b");
    const Preset read = io::readPreset(folder / "b/p.json");
    CHECK(read.input == folder.path() / "b/models/m.obj");
    CHECK((read.pose == saved.pose && read.fovDegrees == saved.fovDegrees && read.time == saved.time));
    CHECK(read.caption == saved.caption);
    CHECK(describeSettings(read.settings) == describeSettings(saved.settings));
}

TEST_CASE("a broken preset is refused with its name and the cause") {
    const auto read = [](std::string_view text) { return io::readPreset(TempFolder().write("p.json", text)); };
    CHECK(read("\xEF\xBB\xBF// A comment\n{\"time\": 2}").time == 2.0);
    CHECK(read(std::string("\xFE\xFF\0{\0}", 6)).settings.empty());
    CHECK(read("{\"caption\": \"caf\xE9\"}").caption == "café");
    CHECK_THROWS_WITH(read(R"({"time": 1, "time": 2})"), has("'time' is given twice"));
    CHECK_THROWS_WITH(read("{\"setings\": {}}"), has("p.json") && has("'settings'"));
    CHECK_THROWS_WITH(read("{\"version\": 2}"), has("version 2"));
    CHECK_THROWS_WITH(read("{\"camera\": {\"eye\": [1, 2]}}"), has("three numbers"));
    CHECK_THROWS_WITH(read("{\"time\": "), has("not valid JSON"));
    CHECK_THROWS_WITH(read("[]"), has("object"));
    CHECK_THROWS_WITH(read(std::string(100'000, '[')), has("nested"));
}

TEST_CASE("a saved preset's input is relative when both lie in one repository, so that a clone opens it") {
    const TempFolder folder;
    const std::filesystem::path model = folder.write("repo/art/m.obj", "");
    const std::filesystem::path preset = folder.write("repo/tests/presets/p.json", "");
    const auto stored = [&](const std::filesystem::path& input, const std::filesystem::path& file) {
        io::writePreset(file, {.scene = "ssao", .input = input});
        return io::Json::parse(io::readFile(file)).at("input").get<std::string>();
    };
    CHECK(stored(model, preset) == model);
    folder.write("repo/.git/HEAD", "");
    CHECK(stored(folder / "outside.obj", preset) == folder / "outside.obj");
    std::filesystem::create_directory_symlink(preset.parent_path(), folder / "link");
    CHECK(stored(model, folder / "link/p.json") == "../../art/m.obj");
    CHECK(stored(model, preset) == "../../art/m.obj");
    std::filesystem::rename(folder / "repo", folder / "clone");
    CHECK(std::filesystem::equivalent(io::readPreset(folder / "clone/tests/presets/p.json").input.value(),
                                      folder / "clone/art/m.obj"));
}

} // namespace vitrine::test
