#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "io/image/images.hpp"
#include "scene/registry.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace vitrine::test {
namespace {

/// A user's own presets and goldens.
class OwnSuite {
public:
    void preset(const std::string& name, const std::string& settings) const {
        folder.write("presets/" + name + ".json",
                     R"({"scene": "ssao", "caption": "<script>", "settings": {)" + settings + "}}");
    }

    [[nodiscard]] Outcome check(const Words& more = {}, const Words& environment = {}) const {
        Words words{"check", "--presets", folder / "presets", "--golden", folder / "golden"};
        words.insert(words.end(), more.begin(), more.end());
        return runVitrine(words, environment);
    }

    TempFolder folder;
};

} // namespace

TEST_CASE_METHOD(OwnSuite, "check passes a second rendering of the same settings and fails slightly wrong ones") {
    const Words names{"off", "radius", "gain", "exposure", "sun", "same"};
    for (const std::string& name : names) {
        preset(name, "");
    }
    REQUIRE(check({"--update"}).status == 0);
    preset("off", R"("method": "off")");
    preset("radius", R"("radius": 1.1)");
    preset("gain", R"("gain": 1.25)");
    preset("exposure", R"("exposure": 0.05)");
    preset("sun", R"("sun": [0.52, 0.8, 0.36])");
    const std::string driver = GENERATE("GALLIVM_PERF=no_aos_sampling,no_quad_lod", "LP_NATIVE_VECTOR_WIDTH=128");
    const Outcome outcome = check({"--tolerance", "strict"}, {driver, "MESA_SHADER_CACHE_DISABLE=true"});
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.out, has("ok       ssao/same") && has("1 ok, 5 mismatch"));
}

TEST_CASE_METHOD(OwnSuite, "check tells its failures apart, goes on past them, and updates only those") {
    preset("a&b", "");
    preset("blemished", "");
    CHECK_THAT(check().out, has("2 missing"));
    REQUIRE(check({"--update"}).status == 0);

    ByteImage golden = io::readImage(folder / "golden/ssao/blemished.png", 3);
    ++golden.at(0, 0); // Within the tolerance, so a needless update would show.
    io::writePng(folder / "golden/ssao/a&b.png", golden);
    const std::string untouched = io::readFile(folder / "golden/ssao/a&b.png");
    golden.paste(ByteImage({3, 3}, 3, 0), {200, 10});
    io::writePng(folder / "golden/ssao/blemished.png", golden);
    preset("broken", R"("radius": "<wide>")");
    preset("new", "");

    const Outcome outcome = check({"--junit", folder / "junit.xml", "--report", folder / "report"});
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.out, has("1 ok, 1 mismatch, 1 missing, 1 error"));
    const std::string readXml = "import sys, xml.etree.ElementTree as T; r = T.parse(sys.argv[1]).getroot();"
                                "print(r.get('tests'), r.get('failures'), r.get('errors'), r[0][0].get('name'))";
    CHECK(Process({"python3", "-c", readXml, folder / "junit.xml"}).wait().out == "4 2 1 a&b\n");
    const std::string page = io::readFile(folder / "report/index.html");
    for (const char* raw : {"<script>", "<wide>", ".png\""}) {
        CHECK(page.find(raw) == std::string::npos);
    }
    CHECK(page.find("data:image/png;base64,") != std::string::npos);

    CHECK_THAT(check({"--update"}).out, has("1 ok, 2 updated, 1 error"));
    CHECK(io::readFile(folder / "golden/ssao/a&b.png") == untouched);
}

TEST_CASE_METHOD(OwnSuite,
                 "check is loose only for goldens of another stack, says so, and still fails a technique that is off") {
    for (const char* name : {"off", "slightly"}) {
        preset(name, "");
    }
    REQUIRE(check({"--update", "--size", "192x108"}).status == 0);
    CHECK(io::pngTextOf(io::readFile(folder / "golden/ssao/off.png"))
              .at("Vitrine stack: Renderer")
              .starts_with("llvmpipe"));
    preset("off", R"("method": "off")");
    preset("slightly", R"("radius": 1.08)");
    const Words otherRenderer{"force_gl_renderer=Another", "MESA_DEBUG=silent"};

    CHECK_THAT(check().out, has("2 mismatch") && !has("note"));
    CHECK_THAT(check({}, otherRenderer).out, has("loose tolerance: Renderer llvmpipe") && has(", now Another\n") &&
                                                 has("ok       ssao/slightly") && has("mismatch ssao/off"));
    CHECK_THAT(check({"--tolerance", "strict"}, otherRenderer).out, has("2 mismatch"));
    CHECK_THAT(check({"--tolerance", "loose"}).out, has("1 ok, 1 mismatch"));
    CHECK_THAT(check({"--tolerance", "100"}).out, has("2 ok"));
    CHECK_THAT(check({"--tolerance", "lax"}).err, has("--tolerance"));
}

TEST_CASE_METHOD(OwnSuite, "a preset's buffer is checked in place of its picture, and the report can reproduce it") {
    const auto write = [this](const std::string& more) {
        folder.write("presets/it's.json", R"({"scene": "ssao", )" + more + "}");
    };
    write(R"("buffer": "ao")");
    REQUIRE(check({"--update", "--size", "64x36"}).status == 0);
    write(R"("buffer": "ao", "settings": {"sun": [1, 0.2, 0], "exposure": 1})");
    CHECK(check({"--report", folder / "report"}).status == 0);

    const std::string page = io::readFile(folder / "report/index.html");
    CHECK_THAT(page, has("class=\"flip\"") && has("Mean change 0.00 of 0.3"));
    const std::string reproduce = "import html, re, subprocess, sys; text = open('report/index.html').read();"
                                  "command = html.unescape(re.search('<code>vitrine(.*?)</code>', text)[1]);"
                                  "sys.exit(subprocess.call(['sh', '-c', '\"$0\"' + command, sys.argv[1]]))";
    REQUIRE(Process({"python3", "-c", reproduce, vitrinePath()}, {"-C", folder.path()}).wait().status == 0);
    CHECK(io::readImage(folder / "actual.png", 3) == io::readImage(folder / "golden/ssao/it's.png", 3));

    write(R"("buffer": "ao", "settings": {"radius": 2})");
    CHECK_THAT(check().out, has("1 mismatch"));
    write(R"("buffer": "depth")");
    CHECK_THAT(check().out, has("holds buffer ao, not buffer depth"));
    write(R"("buffer": "oa")");
    CHECK_THAT(check().out, has("it's.json: ssao has no buffer 'oa'") && has("1 error"));
}

TEST_CASE_METHOD(OwnSuite, "check reports goldens with no preset, and neither fails on them nor removes them") {
    preset("kept", "");
    REQUIRE(check({"--update", "--size", "16x9"}).status == 0);
    folder.write("golden/ssao/gone.png", "");
    folder.write("golden/terrain/other.png", "");
    const Outcome outcome = check({"--update", "--junit", folder / "junit.xml", "--report", folder / "report"});
    CHECK(outcome.status == 0);
    CHECK_THAT(outcome.out, has("ssao/gone.png has no preset") && has("1 ok; 2 goldens with no preset"));
    CHECK_THAT(io::readFile(folder / "junit.xml"), has("gone.png"));
    CHECK_THAT(io::readFile(folder / "report/index.html"), has("gone.png"));
    CHECK(std::filesystem::exists(folder / "golden/ssao/gone.png"));
    CHECK_THAT(check({"ssao"}).out, has("1 golden with no preset"));
}

TEST_CASE("the project's goldens each have a preset and a record, and keep to their budget") {
    std::uintmax_t bytes = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(io::goldenDirectory())) {
        if (entry.is_regular_file()) {
            INFO(entry.path());
            bytes += entry.file_size();
            CHECK(std::filesystem::exists(
                io::presetDirectory() /
                entry.path().lexically_relative(io::goldenDirectory()).replace_extension(".json")));
            CHECK(io::pngTextOf(io::readFile(entry.path())).contains("Vitrine stack: meshoptimizer"));
        }
    }
    // 8 MB for 14 scenes, and 16 MB for 26.
    const auto scenes = static_cast<double>(allScenes().size());
    CHECK(static_cast<double>(bytes) <= 8e6 * (1.0 + ((scenes - 14.0) / 12.0)));
}

TEST_CASE_METHOD(OwnSuite, "check never passes by finding nothing") {
    CHECK(check().status == 2);
    folder.write("presets/readme.txt", "");
    CHECK_THAT(check().err, has("no presets"));
}

} // namespace vitrine::test
