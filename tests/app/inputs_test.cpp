#include "io/model/models.hpp"
#include "scene/command_line.hpp"
#include "scene/json.hpp"
#include "scene/presets.hpp"
#include "support/catch.hpp"
#include "support/gltf_file.hpp"
#include "support/process.hpp"

namespace vitrine::test {
namespace {

struct SeveralInputs {
    /// In the folder, so that files go by their bare names.
    [[nodiscard]] Outcome run(Words words) const {
        words.insert(words.begin(), vitrinePath());
        return Process(words, {"-C", folder.path().string(), "VITRINE_GL_DEBUG=1"}).wait();
    }

    [[nodiscard]] std::string picture(const Words& inputs, const std::string& scene = "environment-lighting") const {
        Words words{"render", scene, "--size", "24x16", "-o", "out.png"};
        words.insert(words.end(), inputs.begin(), inputs.end());
        const Outcome outcome = run(words);
        return outcome.status == 0 ? io::readFile(folder / "out.png") : outcome.err;
    }

    TempFolder folder;
    std::filesystem::path model = folder.write("m.obj", "v 0 -1 0\nv 0 1 0\nv -1 0 1\nv 1 0 1\nf 1 2 3\nf 2 1 4\n");
    std::filesystem::path sky = folder.write("sky.hdr", "#?RADIANCE\n\n-Y 1 +X 2\nAxA\200AxA\200");
};

} // namespace

TEST_CASE_METHOD(SeveralInputs, "inputs: a model and a panorama go together, in any order or by name") {
    const std::string both = picture({"--input", "m.obj", "--input", "sky.hdr"});
    CHECK(both.starts_with("\x89PNG"));
    CHECK(both == picture({"--input", "sky.hdr", "--input", "m.obj"}));
    CHECK(both == picture({"--input", "panorama=sky.hdr", "--input=model=m.obj"}));
    CHECK(both != picture({"--input", "m.obj"}));

    folder.write("panorama=m.obj", io::readFile(model));
    CHECK(both == picture({"--input", "panorama=m.obj", "--input", "sky.hdr"}));
}

TEST_CASE_METHOD(SeveralInputs, "inputs: a file with no slot left is an error, and none is written over") {
    folder.write("n.obj", io::readFile(model));
    CHECK_THAT(picture({"--input", "m.obj", "--input", "n.obj"}),
               has("n.obj: environment-lighting has no slot left") && has("m.obj"));
    CHECK_THAT(picture({"--input", "m.obj", "--input", "sky.hdr"}, "indirect-light"),
               has("sky.hdr") && has("no slot left"));
    CHECK_THAT(picture({"--input", "panoramma=sky.hdr"}), has("no input slot 'panoramma'") && has("'panorama'"));
    CHECK_THAT(picture({"--input", "panorama="}), has("is empty"));
    CHECK_THAT(picture({"--input", "panorama=m.obj"}, "ssao"), has("m.obj"));

    const std::filesystem::path exr = folder / "sky.exr";
    REQUIRE(run({"render", "ssao", "--input", "m.obj", "--size", "8x4", "-o", "sky.exr"}).status == 0);
    const std::string before = io::readFile(exr);
    CHECK(run({"render", "ssao", "--input", "m.obj", "--input", "sky.exr", "--size", "4x2", "-o", "sky.exr"}).status ==
          2);
    CHECK(io::readFile(exr) == before);
}

TEST_CASE_METHOD(SeveralInputs, "inputs: presets and copied commands keep every slot, and --input replaces one") {
    const auto instance = SceneInstance::open(findScene("ssao"), {}, {.input = sky, .inputs = {{"", model}}});
    io::writePreset(folder / "view.json", instance->snapshot());
    const io::Json stored = io::Json::parse(io::readFile(folder / "view.json"));
    CHECK(stored["input"] == "m.obj");
    CHECK(stored["inputs"] == io::Json{{"panorama", "sky.hdr"}});
    CHECK_THAT(commandLineFor(*instance, {8, 8}, ""),
               has(" --input " + model.string() + " --input panorama=" + sky.string()));

    const std::filesystem::path other = folder.write("other.hdr", io::readFile(sky));
    const Preset saved = io::readPreset(folder / "view.json");
    CHECK(SceneInstance::open(findScene("ssao"), saved)->inputs() == Inputs{model, sky});
    CHECK(SceneInstance::open(findScene("ssao"), saved, {.input = other})->inputs() == Inputs{model, other});
    CHECK_THROWS_WITH(SceneInstance::open(findScene("ssao"), io::readPreset(folder.write(
                                                                 "bad.json", R"({"inputs": {"cloud": "m.obj"}})"))),
                      has("bad.json") && has("no input slot 'cloud'"));
}

TEST_CASE_METHOD(SeveralInputs, "info gives the facts of each kind of file, with no GL") {
    const auto factsOf = [this](const std::string& name) { return io::Json::parse(run({"info", name, "--json"}).out); };
    CHECK(factsOf("m.obj")["triangles"] == 2);
    CHECK(factsOf("m.obj")["bounds"] == io::Json{{"min", {-1, -1, 0}}, {"max", {1, 1, 1}}});
    CHECK(factsOf("m.obj")["area"].get<double>() == near(2.0 * std::sqrt(2.0), 1e-5));
    CHECK(factsOf("sky.hdr")["size"] == io::Json{2, 1});
    folder.write("a_2x2x2_uint8.raw", "ABCDEFGH");
    folder.write("b.raw", "ABCDEFGH");
    CHECK(factsOf("a_2x2x2_uint8.raw")["range"] == io::Json{65, 72});
    CHECK(factsOf("b.raw")["kind"] == "height-map");
    CHECK_THAT(run({"info", "m.obj"}).out, has("Triangles  2\n"));
    CHECK_THAT(run({"info", folder.write("notes.txt", "")}).err, has("notes.txt"));
    CHECK(run({"info", "gone.glb"}).status == 2);
}

TEST_CASE_METHOD(SeveralInputs, "an export keeps a far model's own coordinates") {
    folder.write("far.obj", "v 5400000.125 0 0\nv 5400001.125 0 0\nv 5400000.125 1 0\nf 1 2 3\n");
    Words exports{"out.obj"};
#ifndef VITRINE_WITHOUT_ASSIMP
    exports.emplace_back("out.ply");
#endif
    for (const std::string& name : exports) {
        REQUIRE(run({"render", "ssao", "--input", "far.obj", "--size", "8x8", "--export", name}).status == 0);
        CHECK(io::Json::parse(run({"info", name, "--json"}).out)["bounds"]["max"][0] == 5400001.125);
    }
}

#ifndef VITRINE_WITHOUT_GLTF
TEST_CASE_METHOD(SeveralInputs, "an export writes a model as it is posed, without its floor") {
    folder.write("sway.glb", GltfFile::swaying().glb());
    CHECK(io::Json::parse(run({"info", "sway.glb", "--json"}).out)["animations"][0] ==
          io::Json{{"name", "Sway"}, {"seconds", 2}});
    REQUIRE(run({"render", "ssao", "--input", "sway.glb", "--time", "2.5", "--set", "ground=true", "--size", "8x8",
                 "--export", "posed.obj"})
                .status == 0);
    const Asset posed = io::readModel(folder / "posed.obj");
    CHECK(posed.triangleCount() == 2);
    CHECK(posed.still->bounds.min == glm::vec3(-1, -1, 0));
    CHECK(posed.still->bounds.max == glm::vec3(2, 1, 0));
}
#endif

} // namespace vitrine::test
