#include "gl/driver.hpp"
#include "io/image/images.hpp"
#include "open_session.hpp"
#include "scene/command_line.hpp"
#include "scene/presets.hpp"
#include "scene/tour.hpp"
#include "support/gltf_file.hpp"
#include "ui/camera_control.hpp"
#include "ui/saving.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(OpenSession, "a bad file gives a message and keeps the running scene") {
    session.instance().parameters()["steps"].assign(3);
    for (const auto& [name, text] :
         {std::pair("bad.obj", "v 1 2"), std::pair("bad.json", R"({"settings": {"steps": 99}})"),
          std::pair("bad.txt", "hello")}) {
        session.openFile(folder.write(name, text));
        settle();
        CHECK_THAT(session.notices.current().back().text, has(name));
        CHECK(session.instance().input() == model);
        CHECK(describeSettings(session.instance().parameters().changed()) == "steps=3");
        CHECK(session.runner().hasPicture());
    }
}

TEST_CASE_METHOD(OpenSession,
                 "dynamic resolution starts on with a software driver, and pausing or sharpening lifts it") {
    CHECK(session.resolution.enabled == gl::driver().software);
    session.resolution = ui::DynamicResolution(true);
    session.resolution.enabled = true;
    session.update(0.1, size);
    CHECK(session.runner().picture().size() == Size{24, 16});
    session.sharpen();
    CHECK(session.runner().picture().size() == size);

    session.playing = false;
    session.update(0.1, size);
    CHECK(session.runner().picture().size() != size);
    session.update(1.0, size);
    CHECK(session.runner().picture().size() == size);
}

TEST_CASE_METHOD(OpenSession, "an opened model replaces the content, and the tour then keeps it and the view") {
    const std::filesystem::path other = folder.write("other.obj", "v 0 0 0\nv 90 0 0\nv 0 90 0\nf 1 2 3\n");
    session.openFile(other);
    settle();
    CHECK(session.instance().input() == other);
    session.instance().camera.fovDegrees = 22.0F;
    session.showPreset(findPreset(findScene("ssao"), "banding"));
    settle();
    CHECK(session.instance().input() == other);
    CHECK(session.instance().camera.fovDegrees == 22.0F);
    CHECK(toText(session.instance().parameters()["method"].value()) == "hbao");
}

TEST_CASE_METHOD(OpenSession, "changing the up axis reads the model again, and other scenes keep the axis") {
    session.instance().parameters()["up"].assign("z");
    settle();
    CHECK(session.instance().contentInfo().bounds.min == glm::vec3(-1, 0, -1));
    session.showScene(findScene("cascaded-shadows"));
    settle();
    CHECK(session.instance().info().id == "cascaded-shadows");
    CHECK(describeSettings(session.instance().parameters().changed()) == "up=z");
}

TEST_CASE_METHOD(OpenSession,
                 "of files dropped together, a model's textures are no inputs, and a second model is refused") {
    const std::filesystem::path other = folder.write("other.obj", io::readFile(model));
    const std::filesystem::path sky = folder.write("sky.hdr", "#?RADIANCE\n\n-Y 1 +X 2\nAAA\200BBB\200");
    session.openFiles({folder.write("skin.png", ""), sky, other});
    settle();
    CHECK(session.instance().inputs() == Inputs{other, sky});
    session.openFiles({model, other});
    settle();
    CHECK_THAT(session.notices.current().back().text, has("no slot left"));
    CHECK(session.instance().inputs() == Inputs{other, sky});
}

#ifndef VITRINE_WITHOUT_GLTF
TEST_CASE_METHOD(OpenSession, "another clip keeps the camera, and another model forgets the clip") {
    session.openFile(folder.write("sway.glb", GltfFile::swaying().glb()));
    settle();
    CHECK(session.instance().parameters()["animation"].offered().at(0).name == "Sway");
    session.instance().camera.pose.eye = {7, 7, 7};
    session.instance().parameters()["animation"].assign("none");
    settle();
    CHECK_FALSE(session.instance().contentInfo().asset->playing);
    CHECK(session.instance().camera.pose.eye == glm::vec3(7, 7, 7));
    session.instance().parameters()["animation"].assign("Sway");
    settle();
    session.openFile(model);
    settle();
    CHECK(session.instance().input() == model);
}
#endif

TEST_CASE_METHOD(OpenSession, "a file that is opened while another loads replaces it without a message") {
    session.openFile(folder.write("bad.obj", "v 1 2"));
    session.openFile(folder.write("good.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"));
    settle();
    CHECK(session.instance().input() == folder.path() / "good.obj");
    CHECK(session.notices.current().empty());
}

TEST_CASE_METHOD(OpenSession,
                 "a panorama joins the model and follows it to other scenes, and alone leaves a tour its cameras") {
    const SceneInfo& lit = findScene("environment-lighting");
    session.showScene(lit);
    settle();
    CHECK(session.instance().input() == model);
    session.showScene(findScene("ssao"));
    settle();
    CHECK(session.instance().input() == model);

    const std::filesystem::path sky = folder.write("sky.hdr", "#?RADIANCE\n\n-Y 1 +X 2\nAAA\200BBB\200");
    session.instance().camera.fovDegrees = 22.0F;
    session.openFile(sky);
    settle();
    CHECK(session.instance().inputs() == Inputs{model, sky});
    CHECK(session.instance().camera.fovDegrees == 22.0F);
    session.showScene(lit);
    settle();
    CHECK(session.instance().inputs() == Inputs{model, sky});
    session.clearSlot(0);
    settle();
    const Preset closeUp = findPreset(lit, "four-models");
    session.showPreset(closeUp);
    settle();
    CHECK(session.instance().input() == sky);
    CHECK(session.instance().camera.fovDegrees == closeUp.fovDegrees);
}

TEST_CASE_METHOD(OpenSession, "side B follows side A, and the live error is that of the compare command") {
    session.buffer = "ao";
    session.instance().parameters()["radius"].assign(1.0F);
    session.compareWith({{"method", "hbao"}});
    ui::SideB* side = session.sideB();
    REQUIRE(side != nullptr);
    while (!session.error().metrics()) {
        settle();
    }
    CHECK(describeSettings(side->runner().instance().parameters().changed()) == "method=hbao radius=1");
    const double expected = compareRunners(session.runner(), side->runner(), "ao").metrics().mae;
    CHECK(expected > 0.01);
    CHECK(session.error().metrics().value_or(measure::Metrics()).mae == expected);
}

TEST_CASE_METHOD(OpenSession, "the clock follows the display's, skips little at a stall, and stops for a seek") {
    session.update(0.004, size);
    CHECK(session.instance().time == 0.004);
    session.update(9.0, size);
    CHECK(session.instance().time == near(0.254, 1e-12));
    session.seek(1.004);
    session.update(0.2, size);
    CHECK(session.instance().time == near(1.0, 1e-12));
}

TEST_CASE_METHOD(OpenSession, "the window saves over no file that it reads, except a preset over its own") {
    folder.write("fold.mtl", "newmtl a\n");
    const std::string text = "mtllib fold.mtl\n" + io::readFile(model);
    folder.write("named.obj", text);
    const std::filesystem::path preset =
        folder.write("mine.json", R"({"input": "named.obj", "buffer": "ao", "caption": "Kept"})");
    session.openFile(preset);
    settle();
    std::filesystem::create_symlink("fold.mtl", folder / "library.json");
    std::filesystem::create_hard_link(preset, folder / "preset.ply");
    CHECK_THROWS_WITH(ui::saveMesh(session, folder / "./named.obj"), has("Export mesh") && has("the input"));
    CHECK_THROWS_WITH(ui::saveMesh(session, folder / "preset.ply"), has("the preset"));
    CHECK_THROWS_WITH(ui::savePreset(session, folder / "library.json", ""), has("Save preset") && has("fold.mtl"));
    CHECK(io::readFile(folder / "named.obj") == text);

    session.instance().parameters()["steps"].assign(3);
    ui::savePreset(session, preset, "");
    const Preset saved = io::readPreset(preset);
    CHECK((describeSettings(saved.settings) == "steps=3 quality=basic" && saved.buffer == "ao" &&
           saved.caption == "Kept"));
    CHECK_NOTHROW(ui::saveMesh(session, model)); // It is no longer shown.
}

TEST_CASE("a copied command never writes over what it reads") {
    const TempFolder folder;
    const auto outputFor = [](const char* scene, const std::filesystem::path& input) {
        const std::string command =
            commandLineFor(*SceneInstance::open(findScene(scene), {}, {.input = input}), {8, 8}, "");
        return command.substr(command.rfind(' ') + 1);
    };
    const std::string png = io::encodePng(ByteImage({4, 4}, 3));
    CHECK(outputFor("terrain", folder.write("hills.png", png)) == "terrain.png");
    CHECK(outputFor("terrain", folder.write("terrain.png", png)) == "terrain-render-1.png");
    folder.write("ssao.png", png);
    folder.write("m.mtl", "newmtl a\nmap_Kd ssao.png\n");
    const auto model =
        folder.write("m.obj", "mtllib m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
    const auto first =
        SceneInstance::open(findScene("ssao"), {}, {.input = model}); // The second takes its model from this.
    CHECK(outputFor("ssao", model) == "ssao-render-1.png");
}

TEST_CASE("orbiting keeps the target and the distance, and looking keeps the eye") {
    const Camera start{{{0, 0, 5}, {0, 0, 1}}};
    Camera camera = start;
    ui::steer(camera, {}, 10.0F);
    CHECK(camera == start);
    ui::steer(camera, {.orbit = {glm::half_pi<float>(), 0.0F}}, 10.0F);
    CHECK(glm::distance(camera.pose.eye, glm::vec3(-4, 0, 1)) < 1e-5F);
    camera = start;
    ui::steer(camera, {.look = {0.3F, 9.0F}}, 10.0F);
    CHECK(camera.pose.eye == start.pose.eye);
    CHECK((camera.pose.target.x > 0.0F && camera.pose.target.y < -3.9F));
}

} // namespace vitrine::test
