#include "core/text.hpp"
#include "io/images.hpp"
#include "pinned.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

#include <set>

namespace vitrine::test {

TEST_CASE("release: every command takes every option that it did") {
    const TempFolder folder;
    folder.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    folder.write("presets/a.json", R"({"version": 1, "scene": "ssao", "input": "../m.obj"})");
    const std::string view =
        " --preset hbao --set radius=1 --input m.obj --size 16x9 --time 1 --camera=0,0,3,0,0,0 --fov 40";
    // The window gets as far as looking for a display.
    const std::vector<std::pair<std::string, int>> runs{
        {"ssao" + view + " --vs method=off --buffer ao --dynamic-resolution off", 3},
        {"--version", 0},
        {"list --json", 0},
        {"describe ssao --json", 0},
        {"render ssao" + view + " -o a.exr --buffer ao --export a.ply --frames 2 --json a.json", 0},
        {"render ssao" + view + " --output a.pfm --export a.obj", 0},
        {"compare ssao" + view + " --vs method=off --buffer ao -o s.png --json c.json --max-mae 1", 0},
        {"compare ssao" + view + " --vs view=shaded --output s.png --max-mae 0", 1},
        {"bench ssao" + view + " --sweep method=off,gtao --frames 1 --json b.json --csv b.csv", 0},
        {"check ssao --golden g --presets presets --size 16x9 --update --report r --junit r/j.xml", 0},
        {"check isosurface --size 320x180", 0},
        {"gallery ssao -o pictures --preset off --set radius=2 --size 16x9", 0},
        {"gallery ssao --output pictures --preset off --size 16x9", 0},
        {"info", 0}};
    std::set<std::pair<std::string, std::string>> tried;
    for (const auto& [line, status] : runs) {
        Words words = split(line, ' ');
        const std::string command = released().at("options").contains(words[0]) ? words[0] : "";
        for (const std::string& word : words) {
            tried.emplace(command, word.substr(0, word.find('=')));
        }
        words.insert(words.begin(), vitrinePath());
        const Outcome outcome = Process(words, {"-C", folder.path(), "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY"}).wait();
        INFO(line << "\n" << outcome.err);
        CHECK(outcome.status == status);
    }
    for (const auto& entry : released().at("options").items()) {
        for (const std::string option : entry.value()) {
            INFO(entry.key() << " " << option);
            const bool helps = option == "-h" || option == "--help";
            CHECK((helps ? runVitrine(split(trim(entry.key() + " " + option), ' ')).status == 0
                         : tried.contains({entry.key(), option})));
        }
    }
    for (const char* file : {"a.exr", "a.pfm", "a.ply", "a.obj", "a.json", "s.png", "c.json", "b.json", "g/ssao/a.png",
                             "r/index.html", "r/j.xml", "pictures/index.html", "pictures/ssao/off.png"}) {
        CHECK(std::filesystem::exists(folder / file));
    }
    CHECK(io::readFile(folder / "b.csv").starts_with("scene,preset,settings,name,median_ms,p95_ms,copies,value"));
    CHECK(io::Json::parse(io::readFile(folder / "b.json")).at("version") == 1);
}

TEST_CASE("release: every JSON field is where it was, and of its type") {
    for (const auto& run : released().at("json").items()) {
        const io::Json now = io::Json::parse(runVitrine(split(run.key(), ' ')).out);
        for (const auto& field : run.value().items()) {
            INFO(run.key() << ": " << field.key());
            const io::Json::json_pointer place(field.key());
            CHECK((now.contains(place) && now.at(place).type_name() == field.value().get<std::string>()));
        }
    }
}

TEST_CASE("release: a folder of bare PNGs holds pictures at 320x180, is judged strictly, and stays bare") {
    const TempFolder folder;
    // This preset now names a buffer, which a bare golden of it knows nothing of.
    const std::string golden = folder.write("ssao/fast.png", "");
    const auto write = [&](const std::string& exposure) {
        REQUIRE(runVitrine({"render", "ssao", "--preset", "fast", "--size", "320x180", "--set", exposure, "-o", golden})
                    .status == 0);
    };
    const Words check{"check", "ssao", "--preset", "fast", "--golden", folder.path()};
    const Words otherRenderer{"force_gl_renderer=Another", "MESA_DEBUG=silent"};
    write("exposure=0");
    CHECK(runVitrine(check).out == "ok       ssao/fast\n1 preset: 1 ok\n");
    write("exposure=0.05");
    CHECK_THAT(runVitrine(check, otherRenderer).out, has("(limit 0.3)") && !has("note"));

    Words update = check;
    update.emplace_back("--update");
    CHECK_THAT(runVitrine(update).out, has("1 updated"));
    CHECK(io::pngTextOf(io::readFile(golden)).empty());
    CHECK(io::readImage(golden, 3).size() == Size{320, 180});
    CHECK(runVitrine(check).status == 0);
}

} // namespace vitrine::test
