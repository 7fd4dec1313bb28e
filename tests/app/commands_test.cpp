#include "app/small_model.hpp"
#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "io/image/images.hpp"
#include "io/model/obj_reader.hpp"
#include "scene/json.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

#include <fmt/format.h>

namespace vitrine::test {

TEST_CASE("bad arguments give one line with the cause and status 2") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"render sao -o /tmp/x.png", "'ssao'"},
        {"rendr ssao", "'render'"},
        {"render ssao --set raduis=1 -o x.png", "'radius'"},
        {"render ssao --set method=hboa -o x.png", "'hbao'"},
        {"render ssao --preset qualty -o x.png", "'quality'"},
        {"render ssao --inptu a.obj -o x.png", "'--input'"},
        {"render ssao --input gone.obj --json -", "gone.obj"},
        {"render ssao --buffer oa --json -", "'oa'"},
        {"render ssao --size 0x5 -o x.png", "--size"},
        {"render ssao --camera=1,2,3 -o x.png", "--camera"},
        {"render ssao --camera=1,2,3,1,2,3 -o x.png", "target"},
        {"render ssao --frames 0 -o x.png", "--frames"},
        {"render ssao -o x.gif", ".png"},
        {"render ssao -o /no/such/folder/x.png", "/no/such/folder/x.png"},
        {"render ssao", "-o FILE"},
        {"render", "SCENE"},
        {"compare ssao", "--vs"},
        {"compare ssao --vs-preset qualty", "'quality'"},
        {"compare ssao --vs method=off --vs-image a.png", "--vs-image is all of side B"},
        {"compare ssao --vs method=off --path orbit --frames 1", "two frames"},
        {"compare ssao --vs method=off --path gone.json", "gone.json"},
        {"compare ssao --vs method=off --ppd 1", "--ppd"},
        {"diff gone.png b.png", "gone.png"},
        {"diff a.png b.png --max-flip -1", "--max-flip"},
        {"record ssao -o /tmp/f%d.png", "--frames"},
        {"record ssao --frames 2 -o /tmp/f.png", "f%03d.png"},
        {"record ssao --frames 2 -o /tmp/f%d-%d.png", "two places"},
        {"record ssao --path orbit:far -o /tmp/f%d.png", "orbit:360"},
        {"study ssao --metric flop -o /tmp/x", "--metric"},
        {"study ssao --metric flicker -o /tmp/x", "--path"},
        {"study ssao --vary gain -o /tmp/x", "--tune"},
        {"study ssao --tune --vary sun -o /tmp/x", "'sun'"},
        {"bench ssao --sweep steps=1,99", "99"},
        {"--size 8x8 list", "comes first"},
        {"list extra", "'extra'"}};
    for (const auto& [arguments, cause] : cases) {
        INFO(arguments);
        checkRefusal(runVitrine(split(arguments, ' ')), 2, cause);
    }
}

TEST_CASE("no usable OpenGL gives one line and status 3") {
    checkRefusal(runVitrine({"info"}, {"MESA_GL_VERSION_OVERRIDE=3.3", "LIBGL_ALWAYS_SOFTWARE=1"}), 3, "OpenGL 4.5");
    checkRefusal(runVitrine({}), 3, "cannot open a window");
}

TEST_CASE("help, version and info answer on stdout") {
    CHECK_THAT(runVitrine({"--help"}).out, has("gallery") && has("Exit status"));
    CHECK_THAT(runVitrine({"bench", "--help"}).out, has("--sweep"));
    CHECK(runVitrine({"--version"}).out.starts_with("vitrine "));
    CHECK_THAT(runVitrine({"info"}).out, has("Renderer") && has("/shaders"));
}

TEST_CASE("list and describe print their documented fields, with no driver") {
    const Words noDriver{"__EGL_VENDOR_LIBRARY_FILENAMES=none"};
    const io::Json scenes = io::Json::parse(runVitrine({"list", "--json"}, noDriver).out);
    for (const io::Json& scene : scenes) {
        CHECK((scene.contains("title") && scene.contains("summary") && scene.at("presets").at(0) == "default"));
        const io::Json described = io::Json::parse(runVitrine({"describe", scene.at("id"), "--json"}, noDriver).out);
        CHECK(described.at("presets") == scene.at("presets"));
        CHECK(described.at("buffers").back() == "color");
        for (const char* field : {"name", "type", "default", "min", "max", "choices", "help"}) {
            CHECK(described.at("parameters").at(0).contains(field));
        }
    }
    CHECK_FALSE(scenes.empty());
}

TEST_CASE_METHOD(SmallModel, "render writes pictures, raw buffers and meshes") {
    REQUIRE(run("render", {"-o", folder / "a.png", "--export", folder / "a.obj"}).status == 0);
    CHECK(io::readImage(folder / "a.png", 3).size() == Size{64, 48});
    CHECK(io::readObj(folder / "a.obj").bounds.max == glm::vec3(1.0F));
    REQUIRE(run("render", {"--buffer", "ao-raw", "-o", folder / "a.pfm"}).status == 0);
    CHECK(io::readFile(folder / "a.pfm").starts_with("Pf\n64 48\n"));
    REQUIRE(run("render", {"-o", folder / "a.exr"}).status == 0);
    CHECK(io::readFile(folder / "a.exr").starts_with("v/1\x01"));
    checkRefusal(run("render", {"--buffer", "ao-edges", "-o", folder / "b.png"}), 2, "not made");
    CHECK_FALSE(std::filesystem::exists(folder / "b.png"));
    CHECK(json("render", {}).at("runs").at(0).at("counters").at("triangles") == 2);
}

TEST_CASE_METHOD(SmallModel, "compare measures over geometry alone and can fail on a limit") {
    CHECK(json("compare", {"--vs", "method=gtao"}).at("mae") == 0.0);
    const Words againstTruth{"--set", "method=off", "--vs", "method=reference", "--buffer", "ao"};
    const double mae = json("compare", againstTruth).at("mae");
    Words wider = againstTruth;
    wider.insert(wider.end(), {"--size", "192x48", "-o", folder / "sheet.png"});
    CHECK(mae > 0.1);
    CHECK(json("compare", wider).at("mae") == near(mae, 0.005)); // Three times as much sky changes nothing.
    CHECK(io::readImage(folder / "sheet.png", 3).width() > 3 * 192);

    CHECK(run("compare", {"--vs", "method=off", "--buffer", "ao", "--max-mae", "0.01"}).status == 1);
    CHECK(run("compare", {"--vs", "method=off", "--buffer", "ao", "--max-mae", "0.9"}).status == 0);
}

TEST_CASE_METHOD(SmallModel, "bench reports each combination of its sweeps") {
    const io::Json report = json("bench", {"--sweep", "method=off,hbao", "--sweep", "sun=0,1,0,1,1,0", "--frames", "3",
                                           "--csv", folder / "b.csv"});
    CHECK((report.at("version") == 1 && report.at("size") == io::Json{64, 48} && report.at("copy_ms") > 0.0));
    REQUIRE(report.at("runs").size() == 4);
    for (const io::Json& entry : report.at("runs")) {
        const io::Json& passes = entry.at("passes");
        const bool occludes =
            std::ranges::any_of(passes, [](const io::Json& pass) { return pass.at("name") == "ao/estimate"; });
        CHECK(occludes == (entry.at("settings").at("method") == "hbao"));
        CHECK(entry.at("frame_ms").at("p95") >= entry.at("frame_ms").at("median"));
        CHECK((entry.at("wall_ms").at("median") > 0.0 && entry.at("gpu_bytes") > 0 && entry.at("frames") == 3));
    }
    CHECK_THAT(io::readFile(folder / "b.csv"), has("ssao,default,\"method=hbao sun=1,1,0\",ao/blur,"));
}

TEST_CASE("bench redoes the work of one moment, and with --steady runs the clock and keeps caches") {
    const auto bench = [](const std::string& options) {
        const Outcome outcome = runVitrine(split("bench isosurface --size 32x18 --frames 3 --json - " + options, ' '));
        REQUIRE(outcome.status == 0);
        return io::Json::parse(outcome.out);
    };
    const auto extracts = [](const io::Json& report) {
        return std::ranges::any_of(report.at("runs").at(0).at("passes"),
                                   [](const io::Json& pass) { return pass.at("name") == "extract/vertices"; });
    };
    const io::Json uncached = bench("--set field=torus");
    const io::Json steady = bench("--set field=torus --steady");
    CHECK((extracts(uncached) && uncached.at("steady") == false));
    CHECK((!extracts(steady) && steady.at("steady") == true));
    CHECK(steady.at("runs").at(0).at("frame_ms").at("mean") >= steady.at("runs").at(0).at("frame_ms").at("min"));
    CHECK(extracts(bench("--set field=metaballs --steady")));
}

TEST_CASE("bench prices each scene in the copies timed between its own frames") {
    const TempFolder folder;
    REQUIRE(runVitrine({"bench", "isosurface", "terrain", "--size", "32x18", "--frames", "1", "--json",
                        folder / "b.json", "--csv", folder / "b.csv"})
                .status == 0);
    const io::Json report = io::Json::parse(io::readFile(folder / "b.json"));
    REQUIRE(report.at("runs").size() == 2);
    for (const io::Json& entry : report.at("runs")) {
        const double frame = entry.at("frame_ms").at("median");
        const double copy = entry.at("copy_ms");
        CHECK(copy > 0.0);
        CHECK_THAT(io::readFile(folder / "b.csv"),
                   has(fmt::format(",frame,{0:.4f},{0:.4f},{1:.3f},", frame, frame / copy)));
    }
}

TEST_CASE("gallery writes a picture and its caption") {
    const TempFolder folder;
    REQUIRE(runVitrine({"gallery", "ssao", "--preset", "off", "--size", "32x18", "-o", folder / "g"}).status == 0);
    CHECK(io::readImage(folder / "g/ssao/off.png", 3).size() == Size{32, 18});
    CHECK_THAT(io::readFile(folder / "g/index.html"), has("src=\"ssao/off.png\"") && has("With no occlusion"));
}

TEST_CASE("the gallery's link and command work for a preset with any name") {
    const TempFolder folder;
    const std::string name = "é 日本 #1?%20";
    const std::string preset = folder.write("it's/" + name + ".json", R"({"scene": "ssao"})");
    REQUIRE(runVitrine({"gallery", "ssao", "--preset", preset, "--set", "steps=3", "--size", "8x8", "-o", folder / "g"})
                .status == 0);
    // As a browser and a shell would read them.
    const std::string read =
        "import html, re, shlex, sys, urllib.parse as U; page = open(sys.argv[1], encoding='utf-8').read();"
        "find = lambda pattern: html.unescape(re.search(pattern, page)[1]);"
        "links = [U.unquote(U.urlsplit(find(p)).path) for p in ('<figure><a href=\"(.*?)\"', 'src=\"(.*?)\"')];"
        "print(*links, *shlex.split(find('<code>(.*?)</code>')), sep='|')";
    CHECK(Process({"python3", "-X", "utf8", "-c", read, folder / "g/index.html"}).wait().out ==
          fmt::format("ssao/{0}.png|ssao/{0}.png|vitrine|ssao|--preset|{1}|--set|steps=3\n", name, preset));
    CHECK(std::filesystem::exists(folder / ("g/ssao/" + name + ".png")));
}

TEST_CASE("info lists the devices, --device chooses one, and a clean run says nothing on stderr") {
    const Outcome listed = runVitrine({"info"});
    CHECK_THAT(listed.out, has("Device 0") && has("llvmpipe") && has("meshoptimizer"));
    CHECK(listed.err.empty());
    for (const char* device : {"software", "LLVMpipe"}) {
        const Outcome outcome =
            runVitrine({"render", "isosurface", "--size", "8x8", "--json", "-", "--device", device});
        CHECK_THAT(outcome.out, has("llvmpipe"));
        CHECK(outcome.err.empty());
    }
    checkRefusal(runVitrine({"bench", "isosurface", "--device", "99"}), 2, "llvmpipe");
    checkRefusal(runVitrine({"--device", "no such thing"}), 2, "--device");
}

TEST_CASE("the help and the manual give the ranges that --time and --fov are held to") {
    const std::string manual = io::readText(io::dataDirectory() / "docs/command-line.md");
    for (const auto& [option, range] : {std::pair("--time", "0 to 86400"), std::pair("--fov", "0.1 to 170")}) {
        checkRefusal(runVitrine({"render", "ssao", option, "1e9", "--json", "-"}), 2, range);
        CHECK_THAT(runVitrine({"render", "--help"}).out, has(range));
        CHECK_THAT(manual, has(range));
    }
}

} // namespace vitrine::test
