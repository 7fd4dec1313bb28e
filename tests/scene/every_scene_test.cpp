// What every registered scene must pass, with no code of its own.

#include "each_scene.hpp"
#include "gl/driver.hpp"
#include "io/data_paths.hpp"
#include "scene/tour.hpp"
#include "support/strict_driver.hpp"

#include <set>

namespace vitrine::test {
namespace {

using Setting = std::vector<Assignment>;

constexpr Size sweepSize{96, 54};
const Preset inMotion{.time = 0.5}; // At time zero, speeds and simulations have had no effect yet.

void adopt(Parameters& parameters, const Setting& base, const Setting& more) {
    parameters.reset();
    parameters.assign(base);
    parameters.assign(more);
}

/// The smallest changes from `base` under which a parameter applies: a method, and up to two other values.
std::vector<Setting> settingsWhereItApplies(Parameters& parameters, const Setting& base, const Parameter& target) {
    std::vector<Setting> level{{}};
    for (const Value& method : extremesOf(parameters["method"])) {
        level.push_back({{"method", method}});
    }
    std::vector<Setting> found;
    for (int depth = 0; depth <= 2 && found.empty(); ++depth) {
        std::vector<Setting> deeper;
        for (const Setting& setting : level) {
            adopt(parameters, base, setting);
            if (target.applies()) {
                found.push_back(setting);
                continue;
            }
            for (const Parameter& other : parameters) {
                if (depth < 2 && other.applies() && other.name() != "method") {
                    for (const Value& value : extremesOf(other)) {
                        deeper.emplace_back(setting).push_back({other.name(), value});
                    }
                }
            }
        }
        level = std::move(deeper);
    }
    return found;
}

/// Renders a parameter's extremes, and says whether they differ somewhere that it applies.
bool hasEffect(Runner& runner, const Setting& base, Parameter& parameter, Size size) {
    Parameters& parameters = runner.instance().parameters();
    for (const Setting& setting : settingsWhereItApplies(parameters, base, parameter)) {
        std::set<std::size_t> results;
        for (const Value& value : extremesOf(parameter)) {
            adopt(parameters, base, setting);
            INFO(parameter.name() << "=" << toText(value) << ", method=" << toText(parameters["method"].value()));
            parameter.assign(value);
            if (parameter.steersClicks()) {
                runner.drawStill({.size = size});
                runner.instance().scene().click({0.5F, 0.6F}, false);
            }
            // Ground truth takes up to thousands of samples a pixel.
            const int shrink =
                toText(parameters["method"].value()) == "reference" && parameter.name() != "method" ? 3 : 1;
            results.insert(fingerprint(runner, {size.width / shrink, size.height / shrink}));
        }
        if (results.size() > 1) {
            return true;
        }
    }
    return false;
}

void sweepsEveryParameter() {
    const Gl context;
    StrictDriver strict;
    SceneFixture fixture(sceneUnderTest(), inMotion);
    const Setting base = fixture.instance().parameters().changed();
    for (Parameter& parameter : fixture.instance().parameters()) {
        if (parameter.needsFile() || parameter.steersExport()) {
            continue; // These need a file or a mesh, which only the scene's own tests can make and judge.
        }
        if (parameter.group() == QualitySettings::group) {
            continue; // A still at high quality takes 16 frames, so quality_test.cpp draws fewer.
        }
        if (parameter.group() == ForkSettings::group) {
            continue; // These need a fork, which ui/forks_test.cpp makes.
        }
        INFO(parameter.name() << " must change a buffer or a counter");
        // Some act only across many pixels.
        CHECK((hasEffect(fixture.runner(), base, parameter, sweepSize) ||
               hasEffect(fixture.runner(), base, parameter, {640, 360})));
        CHECK_THAT(strict.takeFaults(), Catch::Equals(""));
    }
}

void dependsOnNothingDrawnBefore() {
    const Gl context;
    SceneFixture used(sceneUnderTest(), inMotion);
    for (const Value& method : extremesOf(used.instance().parameters()["method"])) {
        INFO("method=" << toText(method));
        SceneFixture fresh(sceneUnderTest(), {.time = inMotion.time, .settings = {{"method", method}}});
        const std::size_t expected = fingerprint(fresh.runner(), {67, 41});

        used.set({"method=" + toText(method)});
        used.instance().time = 0.7;
        for (const Size size : {Size{1, 1}, Size{3, 50}}) {
            std::ignore = fingerprint(used.runner(), size);
            CHECK(used.runner().picture().size() == size);
        }
        used.instance().time = fresh.instance().time;
        CHECK(fingerprint(used.runner(), {67, 41}) == expected);
    }
}

void survivesAnotherScene() {
    const Gl context;
    SceneFixture first(sceneUnderTest(), inMotion);
    const std::size_t before = fingerprint(first.runner(), sweepSize);
    const auto place = static_cast<std::size_t>(&first.instance().info() - allScenes().data());
    SceneFixture other(allScenes()[(place + 1) % allScenes().size()].id, {.fovDegrees = 23.0F});
    CHECK(fingerprint(other.runner(), sweepSize) != before);
    CHECK(fingerprint(first.runner(), sweepSize) == before);
}

void hasATour() {
    const SceneInfo& scene = findScene(sceneUnderTest());
    const std::vector<Preset> tour = tourOf(scene);
    REQUIRE_FALSE(tour.empty());
    CHECK(tour.front().name == "default");
    for (const Preset& preset : tour) {
        INFO(preset.name);
        CHECK(preset.scene == scene.id);
        CHECK_FALSE(preset.caption.empty());
    }
}

[[maybe_unused]] const bool registered =
    registerForEachScene(sweepsEveryParameter, "every parameter renders cleanly and has an effect") &&
    registerForEachScene(dependsOnNothingDrawnBefore, "a frame after other sizes and times equals a fresh one") &&
    registerForEachScene(survivesAnotherScene, "another scene in between changes nothing") &&
    registerForEachScene(hasATour, "its presets have captions");

/// Asks the driver, not our own bookkeeping.
int liveGlObjects() {
    int count = 0;
    for (GLuint name = 1; name < 100'000; ++name) {
        for (const auto exists : {glIsBuffer, glIsFramebuffer, glIsProgram, glIsQuery, glIsSampler, glIsShader,
                                  glIsTexture, glIsTransformFeedback, glIsVertexArray}) {
            count += exists(name);
        }
        // Mesa holds on to the deleted program that last displaced a compute shader, and so to its shaders.
        if (glIsProgram(name) == GL_TRUE) {
            GLint deleted = GL_FALSE;
            GLint shaders = 0;
            glGetProgramiv(name, GL_DELETE_STATUS, &deleted);
            glGetProgramiv(name, GL_ATTACHED_SHADERS, &shaders);
            count -= deleted * (1 + shaders);
        }
    }
    return count;
}

} // namespace

TEST_CASE("every registered scene has a folder of its name and so gets the common tests") {
    std::set<std::string> ids;
    std::ranges::transform(allScenes(), std::inserter(ids, ids.end()), &SceneInfo::id);
    CHECK(ids == builtScenes());
    for (const auto& presets : std::filesystem::directory_iterator(io::presetDirectory())) {
        CHECK(std::filesystem::is_directory(io::dataDirectory() / "src" / "scenes" / presets.path().filename()));
    }
}

TEST_CASE_METHOD(Gl, "GL objects return to their starting count after 50 scene switches") {
    glUseProgram(0); // A deleted program lives on while it is in use.
    const int objects = liveGlObjects();
    const std::size_t bytes = gl::allocatedBytes();
    std::unique_ptr<SceneFixture> shown;
    for (std::size_t i = 0; i < 50; ++i) {
        auto next = std::make_unique<SceneFixture>(allScenes()[i % allScenes().size()].id);
        next->runner().draw({.size = {16, 9}});
        shown = std::move(next);
    }
    CHECK(liveGlObjects() > objects);
    shown.reset();
    glUseProgram(0);
    CHECK(liveGlObjects() == objects);
    CHECK(gl::allocatedBytes() == bytes);
}

} // namespace vitrine::test
