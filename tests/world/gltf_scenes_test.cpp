#include "io/image/images.hpp"
#include "support/gltf_file.hpp"
#include "support/scene_fixture.hpp"

#ifndef VITRINE_WITHOUT_GLTF

namespace vitrine::test {
namespace {

struct GltfInScenes : Gl {
    using Json = GltfFile::Json;

    [[nodiscard]] Preset viewOf(const GltfFile& file, double time = 0.0) const {
        return {.input = folder.write(fmt::format("{}.glb", std::hash<std::string>()(file.glb())), file.glb()),
                .pose = Pose{{1, 0, 6}, {1, 0, 0}},
                .fovDegrees = 45.0F,
                .time = time};
    }

    [[nodiscard]] static glm::vec3 middleLight(SceneFixture& fixture) {
        return colorAt(fixture.buffer("color", {33, 33}), {16, 16});
    }

    static constexpr Size size{64, 48};
    TempFolder folder;
};

} // namespace

TEST_CASE_METHOD(GltfInScenes, "gltf: every scene that takes a model poses it by the clock") {
    const GltfFile swaying = GltfFile::swaying();
    GltfFile leaning = swaying;
    leaning.json["nodes"][2]["translation"] = {2, 1, 0};
    for (const SceneInfo& scene : allScenes()) {
        if (scene.input != InputKind::Model) {
            continue;
        }
        INFO(scene.id);
        // The pixels that the model covers, one second into its clip.
        const auto coverageOf = [&](const GltfFile& file, const std::string& clip) {
            Preset view = viewOf(file, 1.0);
            view.settings = {{"animation", clip}};
            if (scene.id == "showcase") {
                view.settings.insert(view.settings.end(), {{"terrain", false}, {"isosurface", false}});
            }
            SceneFixture fixture(scene.id, view);
            std::ignore = fixture.picture(size);
            FloatImage covered = fixture.runner().outputs().coverage->read();
            std::ranges::for_each(covered.values(), [](float& depth) { depth = depth > 0.0F ? 1.0F : 0.0F; });
            return covered;
        };
        const FloatImage played = coverageOf(swaying, "Sway");
        // `reflections` turns a model about the middle of all its poses.
        CHECK(distanceBetween(played, coverageOf(leaning, "none")) < (scene.id == "reflections" ? 0.01 : 0.001));
        CHECK(distanceBetween(played, coverageOf(swaying, "none")) > 0.04);
    }
}

TEST_CASE_METHOD(GltfInScenes, "gltf: a moving skin's shadow and blur match their references") {
    Preset view = viewOf(GltfFile::swaying(), 0.7);
    view.pose = Pose{{3, 4, 5}, {1, -1, 0}};
    view.settings = {{"ground", true}, {"sun", glm::vec3(0, 1, -1)}};
    for (const char* scene : {"cascaded-shadows", "ssao"}) { // The second has the pipeline's own map.
        INFO(scene);
        const FloatImage drawn = SceneFixture(scene, view).buffer("shadow", size);
        SceneFixture traced("cascaded-shadows", view);
        const double error = distanceBetween(drawn, traced.set({"method=reference"}).buffer("shadow", size));
        traced.instance().time = 0.0;
        CHECK(error < 0.4 * distanceBetween(drawn, traced.buffer("shadow", size)));
    }

    SceneFixture lens("camera-effects", viewOf(GltfFile::swaying(), 0.7));
    const FloatImage blurred =
        lens.set({"aperture=0", "shutter=0.1", "glow=off", "orbit=0"}).buffer("color", {256, 192});
    const FloatImage sharp = lens.set({"shutter=0"}).buffer("color", {256, 192});
    const FloatImage truth = lens.set({"shutter=0.1", "method=reference"}).buffer("color", {256, 192});
    CHECK(distanceBetween(blurred, truth) < 0.6 * distanceBetween(sharp, truth));
}

TEST_CASE_METHOD(GltfInScenes, "gltf: a model that its clip grows from nothing opens where rays run on the GPU") {
    GltfFile file;
    file.animate(file.show(file.square()), "scale", {0, 1}, file.floats({0, 0, 0, 1, 1, 1}, 3));
    SceneFixture fixture("indirect-light", viewOf(file));
    CHECK(maxOf(fixture.buffer("depth", size)) == 0.0);
    fixture.instance().time = 0.9;
    CHECK(maxOf(fixture.buffer("depth", size)) == near(6.0, 1e-3));
}

TEST_CASE_METHOD(GltfInScenes, "gltf: a preset gives up its clip on another model") {
    Preset saved = viewOf(GltfFile::swaying());
    saved.settings = {{"animation", std::string("none")}};
    GltfFile other;
    other.animate(other.show(other.square()), "scale", {0, 1}, other.floats({1, 1, 1, 2, 2, 2}, 3));
    CHECK_FALSE(SceneInstance::open(findScene("ssao"), saved)->contentInfo().asset->playing);
    CHECK(SceneInstance::open(findScene("ssao"), saved, {.input = viewOf(other).input})->contentInfo().asset->playing);
}

TEST_CASE_METHOD(GltfInScenes, "gltf: parts that move apart share their textures on the GPU") {
    GltfFile file;
    file.add("images", {{"bufferView", file.view(io::encodePng(ByteImage({512, 512}, 4, 200)))}});
    file.add("textures", {{"source", 0}});
    Json primitive = file.square();
    primitive["material"] = file.add("materials", {{"pbrMetallicRoughness", {{"baseColorTexture", {{"index", 0}}}}}});
    file.add("nodes", {{"children", {1}}});
    file.show(primitive);
    file.animate(0, "translation", {0, 1}, file.floats({0, 0, 0, 1, 0, 0}, 3));
    const auto bytesOf = [this](const GltfFile& shown) {
        SceneFixture fixture("ssao", viewOf(shown));
        std::ignore = fixture.picture(size);
        return fixture.runner().gpuBytes();
    };
    const std::size_t withOne = bytesOf(file);
    for (int part = 0; part < 4; ++part) {
        file.json["nodes"][0]["children"].push_back(file.show(primitive));
    }
    CHECK(bytesOf(file) < withOne + (512 * 512));
}

TEST_CASE_METHOD(GltfInScenes, "gltf: the back of a one-sided face is absent to the eye, drawn or traced") {
    GltfFile file;
    file.show(file.square(), {{"translation", {1, 0, 0}}});
    file.show(file.square(), {{"translation", {1, 0, 0.2}}, {"rotation", {0, 1, 0, 0}}});
    SceneFixture fixture("cascaded-shadows", viewOf(file));
    CHECK(middleOf(fixture.buffer("depth", size), {1, 1}).at(0, 0) == near(6.0, 1e-3));
    // The ray reaches the far square, which the near one shades.
    CHECK(middleOf(fixture.set({"method=reference", "sun=0,0.1,1"}).buffer("shadow", size), {1, 1}).at(0, 0) == 0.0F);
}

TEST_CASE_METHOD(GltfInScenes, "gltf: an unlit material shows its colour under any light") {
    GltfFile file;
    Json primitive = file.square();
    primitive["material"] = file.add("materials", {{"pbrMetallicRoughness", {{"baseColorFactor", {0.8, 0.4, 0.1, 1}}}},
                                                   {"extensions", {{"KHR_materials_unlit", Json::object()}}}});
    file.show(primitive, {{"translation", {1, 0, 0}}});
    SceneFixture fixture("ssao", viewOf(file));
    for (const char* sun : {"sun=0,1,1", "sun=0,-1,-1"}) {
        CHECK(glm::distance(middleLight(fixture.set({sun})), {0.8F, 0.4F, 0.1F}) < 0.005F);
    }
}

TEST_CASE_METHOD(GltfInScenes, "gltf: the file's lights shine where a scene has lights, fitted to its exposure") {
    const auto lampOf = [](double candela) {
        GltfFile file = GltfFile::swaying();
        file.json["extensions"]["KHR_lights_punctual"]["lights"] = {
            {{"type", "point"}, {"color", {1, 0, 0}}, {"intensity", candela}}};
        file.add("nodes", {{"translation", {0, 0, 2}}, {"extensions", {{"KHR_lights_punctual", {{"light", 0}}}}}});
        return file;
    };
    const auto lightIn = [&](const char* scene, double candela, const char* mode) {
        Preset view = viewOf(lampOf(candela));
        view.pose = Pose{{0, 0, 6}, {0, 0, 0}};
        view.settings = {{"file-lights", std::string(mode)}};
        SceneFixture fixture(scene, view);
        return middleLight(fixture);
    };
    // White, two units away: a quarter of the intensity, over pi.
    for (const char* scene : {"ssao", "cascaded-shadows", "culling", "light-prepass"}) {
        INFO(scene);
        const glm::vec3 added = lightIn(scene, 40, "fitted") - lightIn(scene, 40, "off");
        CHECK(added.r == near(10.0 / glm::pi<double>(), scene == std::string("light-prepass") ? 0.6 : 0.15));
        CHECK(added.g < 0.01F * added.r);
    }
    CHECK(lightIn("indirect-light", 40, "fitted").r == near(10.0 / glm::pi<double>(), 0.15));
    CHECK(lightIn("ssao", 54'000, "exact").r > 4000.0F);
    CHECK(lightIn("ssao", 54'000, "fitted").r < 20.0F);

    // Dragged twice as far away, it gives a quarter.
    Preset view = viewOf(lampOf(40));
    view.pose = Pose{{0, 0, 6}, {0, 0, 0}};
    view.settings = {SceneInstance::open(findScene("ssao"), {}, view)->lightHandles().at(0).settingFor({0, 0, 4})};
    SceneFixture moved("ssao", view);
    CHECK((middleLight(moved) - lightIn("ssao", 40, "off")).r == near(2.5 / glm::pi<double>(), 0.05));
    CHECK(moved.instance().lightHandles().at(0).position == glm::vec3(0, 0, 4));
    for (const char* bad : {"0", "0 1,2", "-1 0,0,0", "0.5 0,0,0", "0 1,1,1; 0 2,2,2"}) {
        CHECK_THROWS_AS(moved.instance().parameters()["moved-lights"].assign(bad), InputError);
    }
    view.settings = {{"moved-lights", "1 0,0,1"}};
    CHECK_THAT(SceneFixture("ssao", view).instance().contentInfo().warnings.at(0), has("moved-lights"));
}

TEST_CASE_METHOD(GltfInScenes, "gltf: a file's camera moves with the clock until it is steered, and presets keep it") {
    GltfFile file = GltfFile::swaying();
    file.add("cameras", {{"type", "perspective"}, {"perspective", {{"yfov", 0.5}, {"znear", 1}}}});
    file.json["nodes"][2]["children"] = {file.add(
        "nodes", {{"name", "Chase"}, {"camera", 0}, {"translation", {0, 0, 5}}, {"rotation", {0, 0, 0.6, 0.8}}})};
    Preset view = viewOf(file, 0.5);
    view.pose.reset();
    view.fovDegrees.reset();
    view.fileView = "chase";
    const auto instance = SceneInstance::open(findScene("ssao"), {}, view);
    CHECK(instance->camera.pose.eye == glm::vec3(1, 1, 5));
    CHECK(instance->viewAt(1.0, size).camera.pose.eye == glm::vec3(2, 1, 5));
    CHECK(instance->snapshot().fileView == "Chase");
    CHECK(SceneInstance::open(findScene("ssao"), instance->snapshot())->camera == instance->camera);

    instance->camera.pose.eye.z = 9.0F;
    instance->followFileView();
    CHECK(instance->viewAt(1.0, size).camera.pose.eye == glm::vec3(1, 1, 9));
    CHECK(instance->camera.rollDegrees == 0.0F);
    CHECK_FALSE(instance->snapshot().fileView);
    view.fileView = "Crane";
    CHECK_THROWS_WITH(SceneInstance::open(findScene("ssao"), {}, view), has("cameras: Chase"));
}

} // namespace vitrine::test

#endif
