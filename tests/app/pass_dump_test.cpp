#include "io/image/images.hpp"
#include "scene/json.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace vitrine::test {

TEST_CASE("render --dump-passes writes each pass's pictures and an index, and they are the frame's own") {
    const TempFolder folder;
    const Words view{"render", "ssao", "--size", "96x54", "--set", "steps=5", "--set", "half-resolution=false"};
    const auto render = [&view](const Words& more) {
        Words words = view;
        words.insert(words.end(), more.begin(), more.end());
        return runVitrine(words);
    };
    const Outcome outcome = render({"--dump-passes", folder / "a/passes"});
    REQUIRE((outcome.status == 0 && outcome.err.empty()));
    REQUIRE(render({"-o", folder / "picture.png"}).status == 0);
    REQUIRE(render({"-o", folder / "ao.png", "--buffer", "ao"}).status == 0);

    const io::Json passes = io::Json::parse(io::readFile(folder / "a/passes/index.json"))["passes"];
    const auto named = [&passes](const char* name) {
        return *std::ranges::find_if(passes, [name](const io::Json& pass) { return pass["name"] == name; });
    };
    const auto pictureOf = [&folder](const io::Json& texture) {
        return io::readImage(folder / ("a/passes/" + texture["pictures"][0]["file"].get<std::string>()), 3);
    };
    CHECK(pictureOf(passes.back()["outputs"][0]) == io::readImage(folder / "picture.png", 3));
    const io::Json resolved = named("ao/resolve")["outputs"][0];
    CHECK((resolved["buffer"] == "ao" && resolved["format"] == "R8" && resolved["size"] == io::Json{96, 54}));
    CHECK(pictureOf(resolved) == io::readImage(folder / "ao.png", 3));

    const io::Json estimate = named("ao/estimate");
    CHECK(passes[estimate["inputs"][0]["written_by"].get<std::size_t>()]["name"] == "ao/depth");
    CHECK(estimate["programs"][0]["shaders"][1]["name"] == "ssao/gtao_estimate.frag");
    CHECK(std::ranges::count(estimate["programs"][0]["uniforms"],
                             io::Json{{"name", "gtao.steps"}, {"type", "int"}, {"value", 5}}) == 1);
}

TEST_CASE("render --dump-passes refuses a folder that it cannot write, and writes over no input") {
    const TempFolder folder;
    const std::string preset = folder.write("index.json", R"({"scene": "isosurface"})");
    const Outcome clash = runVitrine({"render", "isosurface", "--preset", preset, "--dump-passes", folder.path()});
    CHECK((clash.status == 2 && io::readFile(preset) == R"({"scene": "isosurface"})"));
    CHECK_THAT(clash.err, has("--dump-passes") && has("--preset"));
    const Outcome notAFolder = runVitrine({"render", "isosurface", "--dump-passes", preset});
    CHECK(notAFolder.status == 2);
    CHECK_THAT(notAFolder.err, has("index.json"));
    CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 1);
}

} // namespace vitrine::test
