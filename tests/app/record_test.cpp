#include "app/small_model.hpp"
#include "io/image/images.hpp"
#include "support/scene_fixture.hpp"

#include <fmt/format.h>

#include <csignal>
#include <thread>

namespace vitrine::test {

TEST_CASE_METHOD(SmallModel, "record follows a path from its first key to its last, with both sides if asked") {
    const std::string path = folder.write(
        "path.json",
        R"({"keys": [{"eye": [0, 0, 4], "target": [0, 0, 0]}, {"eye": [1, 1, 3], "target": [0, 0, 0], "time": 0.05}]})");
    const io::Json report =
        json("record", {"--path", path, "--fov", "40", "--time", "1", "-o", folder / "new/f%03d.png"});
    REQUIRE(report.at("frames") == 4);
    CHECK(report.at("each_frame")[3].at("time") == near(1.05, 1e-9));
    CHECK(report.at("each_frame")[3].at("eye") == io::Json{1.0, 1.0, 3.0});
    CHECK(report.at("each_frame")[3].at("file") == folder / "new/f003.png");

    const Words sun{"--set", "sun=1,2,3", "--fov", "40"};
    const auto pictureOf = [&](const std::string& command, Words words, const std::string& name) {
        words.insert(words.end(), sun.begin(), sun.end());
        REQUIRE(run(command, words).status == 0);
        return toFloat(io::readImage(folder / name, 3));
    };
    const FloatImage both = pictureOf(
        "record", {"--path", path, "--frames", "2", "--vs", "method=off", "-o", folder / "b%d.png"}, "b1.png");
    REQUIRE(both.width() == 128);
    CHECK(cropOf(both, {0, 0}, {64, 48}) ==
          pictureOf("render", {"--camera=1,1,3,0,0,0", "-o", folder / "a.png"}, "a.png"));
    CHECK(cropOf(both, {64, 0}, {64, 48}) ==
          pictureOf("render", {"--camera=1,1,3,0,0,0", "--set", "method=off", "-o", folder / "a.png"}, "a.png"));
    checkRefusal(run("record", {"--path", path, "-o", folder / "f%d.png", "--json", path}), 2, "--path");
}

TEST_CASE_METHOD(SmallModel, "a recording is one history, which compare draws again") {
    const Words shot{"--set",  "temporal=true", "--buffer", "ao", "--camera=0,0,4,0,0,0",
                     "--path", "orbit:20",      "--frames", "4"};
    const auto with = [&shot](Words words) {
        words.insert(words.end(), shot.begin(), shot.end());
        return words;
    };
    const io::Json last = json("record", with({"-o", folder / "f%d.pfm"})).at("each_frame").at(3);
    CHECK(last.at("eye")[0] == near(4.0 * std::sin(glm::radians(15.0)), 1e-5));
    const io::Json again = json("compare", with({"--vs-image", folder / "f%d.pfm"}));
    CHECK((again.at("max") == 0.0 && again.at("flicker") == 0.0 && again.at("each_frame").size() == 4));

    // A still from the last camera has another history behind it, but only if the method keeps one.
    const std::string camera =
        fmt::format("--camera={},0,{},0,0,0", last.at("eye")[0].dump(), last.at("eye")[2].dump());
    CHECK(json("compare", {"--set", "temporal=true", "--buffer", "ao", camera, "--vs-image", folder / "f3.pfm"})
              .at("mae") > 1e-3);
    REQUIRE(run("record", {"--buffer", "ao", "--camera=0,0,4,0,0,0", "--path", "orbit:20", "--frames", "4", "-o",
                           folder / "f%d.pfm"})
                .status == 0);
    CHECK(json("compare", {"--buffer", "ao", camera, "--vs-image", folder / "f3.pfm"}).at("mae") == 0.0);
}

TEST_CASE_METHOD(SmallModel, "a video holds every frame in its own colours, whatever its name") {
    const std::string video = folder / (std::string("-y a;$(b) 100%") + GENERATE(".gif", ".mp4", ".webm"));
    REQUIRE(run("record", {"--path", "orbit:90", "--frames", "3", "-o", video}).status == 0);
    REQUIRE(run("record", {"--path", "orbit:90", "--frames", "3", "-o", folder / "exact%d.png"}).status == 0);
    REQUIRE(Process({"ffmpeg", "-nostdin", "-i", video, "-start_number", "0", folder / "seen%d.png"}).wait().status ==
            0);
    const auto frame = [&](const std::string& name) { return toFloat(io::readImage(folder / name, 3)); };
    CHECK(distanceBetween(frame("seen2.png"), frame("exact2.png")) < 0.012);
    CHECK(distanceBetween(frame("seen2.png"), frame("exact0.png")) > 0.02);
    CHECK_FALSE(std::filesystem::exists(folder / "seen3.png"));
}

TEST_CASE_METHOD(SmallModel, "a video that cannot be made, or is interrupted, leaves the old one as it was") {
    const std::string video = folder.write("out/a.mp4", "old");
    const Words words{"record", "ssao", "--input", model, "--size", "640x480", "--frames", "3", "-o", video};
    checkRefusal(runVitrine(words, {"PATH=" + folder / "bin"}), 2, "install ffmpeg");
    std::filesystem::permissions(
        folder.write("bin/ffmpeg", "#!/bin/sh\necho half; echo 'Unknown encoder' >&2; exit 8\n"),
        std::filesystem::perms::owner_all);
    checkRefusal(runVitrine(words, {"PATH=" + folder / "bin"}), 2, "status 8: Unknown encoder");

    Process endless(
        {vitrinePath(), "record", "ssao", "--input", model, "--size", "32x32", "--frames", "9000", "-o", video},
        {"VITRINE_PROGRESS=1"});
    while (endless.running() && endless.err().find("progress: 1% Recording") == std::string::npos) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    endless.signal(SIGTERM);
    CHECK(endless.wait().status == 128 + SIGTERM);
    CHECK(io::readFile(video) == "old");
    CHECK(std::distance(std::filesystem::directory_iterator(folder / "out"), {}) == 1);
}

} // namespace vitrine::test
