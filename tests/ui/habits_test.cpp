#include "io/image/images.hpp"
#include "open_session.hpp"
#include "scene/tour.hpp"
#include "support/gl_hook.hpp"
#include "support/gltf_file.hpp"
#include "ui/bookmarks.hpp"
#include "ui/lessons.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(OpenSession, "a still picture is sharp and is not drawn again, until anything that it shows changes") {
    const auto framesFor = [&](const std::function<void()>& change) {
        const std::uint64_t before = session.runner().framesDrawn();
        change();
        rest();
        return session.runner().framesDrawn() - before;
    };
    rest();
    CHECK(framesFor([] {}) == 0);
    CHECK(framesFor([&] { session.instance().camera.fovDegrees = 30.0F; }) > 0);
    CHECK(session.runner().picture().size() == size);
    CHECK(framesFor([&] { session.seek(2.0); }) > 0);
    CHECK(framesFor([&] { session.buffer = "ao"; }) > 0);
    CHECK(framesFor([&] { session.buffer.clear(), parameter("quality").assign("high"); }) > 16);
    CHECK(framesFor([&] { session.compareWith({{"method", "off"}}); }) > 0);
    CHECK(framesFor([&] { session.sideB()->pin({"method", "hbao"}); }) > 0);
    CHECK(session.error().metrics().value_or(measure::Metrics()).mae ==
          compareRunners(session.runner(), session.sideB()->runner(), "").metrics().mae);
    CHECK(framesFor([] {}) == 0);
}

TEST_CASE_METHOD(OpenSession, "a slow scene waits while the menus are in use, but draws what they change") {
    GlHooks hooks;
    hooks.aroundDraws([](const auto& draw) { std::this_thread::sleep_for(std::chrono::milliseconds(20)), draw(); });
    session.update(0.1, size);
    const std::uint64_t frames = session.runner().framesDrawn();
    session.update(0.1, size, {.menuOpen = true});
    session.update(0.1, size, {.justUsedMenus = true});
    CHECK((session.runner().framesDrawn() == frames && session.instance().time == 0.1));
    parameter("steps").assign(2);
    session.update(0.1, size, {.justUsedMenus = true});
    CHECK(session.runner().framesDrawn() == frames + 1);
    session.update(0.1, size);
    CHECK(session.instance().time == 0.2);
}

TEST_CASE_METHOD(OpenSession, "a slider's drag on a slow scene is drawn small, and sharpens once the mouse rests") {
    rest();
    GlHooks hooks;
    hooks.aroundDraws([](const auto& draw) { std::this_thread::sleep_for(std::chrono::milliseconds(20)), draw(); });
    session.compareWith({{"method", "off"}}); // A comparison is at full size, so this times a slow frame there.
    session.update(1.0, size);
    session.stopComparing();
    parameter("steps").assign(2);
    for (const double seconds : {0.1, 1.0}) {
        session.update(seconds, size, {.justUsedMenus = true});
        CHECK(session.runner().picture().size().width < size.width);
    }
    session.update(1.0, size);
    CHECK(session.runner().picture().size() == size);
}

TEST_CASE_METHOD(OpenSession, "a still file stops the clock, and content that moves starts it") {
    session.openFile(model);
    settle();
    CHECK_FALSE(session.playing);
#ifndef VITRINE_WITHOUT_GLTF
    session.openFile(folder.write("sway.glb", GltfFile::swaying().glb()));
    settle();
    CHECK(session.playing);
#endif
    session.playing = false;
    session.showScene(findScene("isosurface"));
    settle();
    CHECK(session.playing);
}

TEST_CASE_METHOD(OpenSession, "a scene keeps its settings, camera, file and history while others are visited") {
    parameter("steps").assign(3);
    session.instance().camera.fovDegrees = 22.0F;
    rest();
    session.showScene(findScene("isosurface"));
    settle();
    parameter("method").assign("surface-nets");
    session.showScene(findScene("ssao"));
    settle();
    CHECK((changedSettings() == "steps=3" && session.instance().input() == model));
    CHECK((session.instance().camera.fovDegrees == 22.0F && !session.playing));
    session.moveInHistory(-1);
    CHECK(changedSettings().empty());
    session.showScene(findScene("isosurface"));
    settle();
    CHECK_THAT(changedSettings(), has("method=surface-nets"));
}

TEST_CASE_METHOD(OpenSession, "what a scene remembers neither turns a file that is carried there, nor bars it") {
    const auto visit = [&](const char* scene) {
        session.showScene(findScene(scene));
        settle();
    };
    parameter("up").assign("z");
    settle();
    visit("cascaded-shadows");
    parameter("up").assign("y");
    settle();
    visit("ssao");
    CHECK(parameter("up").isDefault());

    visit("isosurface");
    std::filesystem::remove(model);
    visit("ssao");
    CHECK_THAT(session.notices.current().back().text, has("fold.obj"));
    visit("ssao");
    CHECK((session.instance().info().id == "ssao" && !session.instance().input()));
}

TEST_CASE_METHOD(OpenSession, "a drag is one step to undo, and a new step ends what could be redone") {
    for (const int steps : {2, 3, 4}) {
        parameter("steps").assign(steps);
        session.update(0.0, size, {.editing = steps < 4});
    }
    parameter("up").assign("z");
    settle();
    const auto after = [&](int step) {
        session.moveInHistory(step);
        settle();
        return changedSettings();
    };
    CHECK(after(-1) == "steps=4");
    CHECK(session.instance().contentInfo().bounds.min == glm::vec3(-1, -1, 0));
    CHECK(after(-1).empty());
    CHECK(after(-1).empty());
    CHECK(after(1) == "steps=4");
    parameter("slices").assign(2);
    CHECK(after(1) == "slices=2 steps=4");
}

TEST_CASE_METHOD(OpenSession, "a click leaves a user's map alone until a brush is chosen, and an edit can be undone") {
    ByteImage heights({33, 33}, 1);
    heights.at(3, 3) = 255;
    session.openFile(folder.write("map.png", io::encodePng(heights)));
    settle();
    rest();
    const ByteImage untouched = captureDisplayed(session.runner());
    const auto click = [&] {
        session.instance().scene().click({0.5F, 0.55F}, false);
        rest();
        return captureDisplayed(session.runner());
    };
    CHECK((click() == untouched && parameter("edits").isDefault()));
    session.instance().parameters().assign(std::vector<Assignment>{{"brush", "raise"}, {"brush-radius", 2000.0F}});
    rest();
    const ByteImage edited = click();
    CHECK(edited != untouched);
    for (const int step : {-1, 1}) {
        session.moveInHistory(step);
        rest();
        CHECK(captureDisplayed(session.runner()) == (step < 0 ? untouched : edited));
    }
}

TEST_CASE_METHOD(OpenSession, "a bookmark brings a file's camera back in any scene, and is not offered for others") {
    const Camera marked{{{1.5F, 2.0F, 3.0F}, {0.0F, 0.25F, 0.0F}}, 33.0F};
    session.instance().camera = marked;
    ui::addBookmark(session.instance(), "");
    ui::addBookmark(session.instance(), "Near ##2");
    const auto other = SceneInstance::open(findScene("cascaded-shadows"), {}, {.input = model});
    const std::vector<Preset> bookmarks = ui::bookmarksFor(*other, session.notices);
    REQUIRE(bookmarks.size() == 2);
    CHECK((bookmarks[0].caption == "View 1" && bookmarks[1].caption == "Near ##2"));
    ui::goToBookmark(bookmarks[0], *other);
    CHECK(other->camera == marked);
    CHECK(ui::bookmarksFor(SceneInstance(findScene("ssao")), session.notices).empty());

    ui::removeBookmark(bookmarks[0]);
    folder.write("data/vitrine/bookmarks/broken.json", "{");
    CHECK(ui::bookmarksFor(*other, session.notices).size() == 1);
    CHECK_THAT(session.notices.current().at(0).text, has("broken.json"));
}

TEST_CASE_METHOD(OpenSession, "a step of the tour names what it changes, and its caption is not for a user's file") {
    const Preset noise = findPreset(findScene("ssao"), "noise");
    session.showPreset(noise);
    settle();
    const std::size_t place = ui::tourPlace(session).value_or(0);
    CHECK(session.tour().at(place).name == "noise");
    const std::vector<std::string> changed = ui::parametersOfStep(session.tour(), place);
    CHECK(std::ranges::find(changed, "hbao-jitter") <
          std::ranges::find(changed, "method")); // It returns to its default.
    CHECK(std::ranges::count(changed, "method") == 1);
    CHECK_FALSE(ui::captionHolds(noise, session.instance()));
    CHECK(ui::captionHolds(noise, SceneInstance(findScene("ssao"))));
    CHECK(ui::wordsFor("hbao-angle-bias") == "HBAO angle bias");
}

TEST_CASE_METHOD(OpenSession, "a finished reference says what it took, and goes on saying so") {
    rest();
    CHECK(session.runner().outputs().referenceSeconds == 0.0);
    parameter("method").assign("reference");
    rest();
    const double took = session.runner().outputs().referenceSeconds;
    CHECK(took > 0.0);
    session.inspection.setOpen(true);
    rest();
    CHECK(session.runner().outputs().referenceSeconds == took);
}

TEST_CASE_METHOD(OpenSession, "the inspector follows the settings, keeps its place, and frees all when it closes") {
    ui::Inspection& inspection = session.inspection;
    inspection.choosePassNamed("ao/estimate");
    parameter("steps").assign(3);
    rest();
    REQUIRE(inspection.shownTexture() != nullptr);
    const auto& members = inspection.pass()->programs.at(0).uniforms.at(0).members;
    CHECK(std::ranges::find(members, "gtao.steps", &inspect::Uniform::name)->rows.at(0).at(0) == 3.0);
    CHECK(std::ranges::all_of(inspection.frame(), &inspect::CapturedPass::isWhole));
    inspection.stepPass(1);
    CHECK(inspection.pass()->key.name == "ao/denoise");
    inspection.chooseWriterOf(*inspection.pass()->inputs.at(0).texture);
    CHECK(inspection.pass()->key.name == "ao/estimate");

    const std::weak_ptr<const inspect::CapturedTexture> held = inspection.shownTexture()->texture;
    inspection.setOpen(false);
    CHECK(held.expired());
    parameter("steps").assign(4);
    rest();
    CHECK(inspection.frame().empty());
}

} // namespace vitrine::test
