// What the window needs of every scene in order to teach it.

#include "each_scene.hpp"
#include "scene/pass_capture.hpp"

namespace vitrine::test {
namespace {

void canBeInspected() {
    const Gl context;
    constexpr Size size{48, 27};
    SceneFixture fixture(sceneUnderTest(), {.time = 0.5});
    Runner& runner = fixture.runner();
    // A scene from before there were lessons has none of these words, and still passes.
    const bool teaches = fixture.instance().info().family != SceneInfo().family;
    CHECK((!teaches || !fixture.instance().info().lesson.empty()));
    for (const Option& method : fixture.instance().parameters()["method"].options()) {
        INFO("method=" << method.name);
        CHECK((!teaches || !method.lesson.empty()));
        fixture.set({"method=" + method.name});
        runner.drawStill({.size = size, .inspected = "*"});
        const ByteImage unobserved = runner.picture().readBytes();
        const inspect::CapturedFrame frame =
            capturePasses(runner, {.bytes = std::size_t{32} << 20U}, [&](gl::PassObserver* observer) {
                runner.drawStill({.size = size, .inspected = "*"}, std::nullopt, observer);
            });
        CHECK(runner.picture().readBytes() == unobserved);
        REQUIRE_FALSE(frame.empty());
        CHECK(frame.back().outputs.at(0).texture->size == size);
        for (const inspect::CapturedPass& pass : frame) {
            INFO(pass.key.name);
            CHECK((!teaches || !pass.purpose.empty()));
        }
    }
}

[[maybe_unused]] const bool teachingRegistered =
    registerForEachScene(canBeInspected, "it has lessons and purposes, and inspecting a frame does not change it");

} // namespace
} // namespace vitrine::test
