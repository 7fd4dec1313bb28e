// The window's effects must not depend on how often the display asks for a frame.

#include "scene/tour.hpp"
#include "support/scene_fixture.hpp"
#include "ui/session.hpp"

namespace vitrine::test {
namespace {

struct Playback {
    std::string scene;
    std::string preset;
    std::string buffer;
    double start = 0.0;
    std::vector<Assignment> settings;
    float turnDegreesASecond = 0.0F; ///< As by the mouse.
};

/// The buffer after a third of a second at a rate. At 0 Hz, that moment with nothing before it.
FloatImage playedAt(int hertz, const Playback& play) {
    constexpr Size size{128, 72};
    constexpr double seconds = 1.0 / 3.0;
    const SceneInfo& scene = findScene(play.scene);
    ui::Session session({.instance = SceneInstance::open(scene, findPreset(scene, play.preset),
                                                         {.time = play.start, .settings = play.settings}),
                         .buffer = play.buffer,
                         .dynamicResolution = false},
                        size);
    const Camera first = session.instance().camera;
    const int frames = std::max(hertz / 3, 1);
    for (int frame = 1; frame <= frames; ++frame) {
        const double elapsed = seconds * frame / frames;
        session.instance().camera = first.orbited(play.turnDegreesASecond * static_cast<float>(elapsed));
        if (hertz == 0) {
            session.seek(play.start + seconds);
        }
        session.update(seconds / frames, size);
        REQUIRE(session.instance().time == near(play.start + elapsed, 1e-9));
    }
    return captureValues(session.runner(), play.buffer);
}

/// Every rate must be much nearer to 60 Hz than a picture with no past is.
void checkSameAtEveryRate(const Playback& play, double fraction) {
    const FloatImage usual = playedAt(60, play);
    const double effect = distanceBetween(playedAt(0, play), usual);
    CHECK(effect > 0.02 * meanOf(usual));
    for (const int hertz : {30, 144, 240}) {
        INFO(hertz << " Hz");
        CHECK(distanceBetween(playedAt(hertz, play), usual) < fraction * effect);
    }
}

} // namespace

TEST_CASE_METHOD(Gl, "glow trails are as long at 30, 60, 144 and 240 Hz") {
    checkSameAtEveryRate({"camera-effects", "trails", "glow", 1.0}, 0.15);
}

TEST_CASE_METHOD(Gl, "the eye adapts as fast at 30, 60, 144 and 240 Hz, while the camera turns") {
    // The lights come back at 2.4 s: after the first frame, and before the second at every rate.
    checkSameAtEveryRate({"camera-effects", "dazzled", "adaptation", 2.4 - 1e-10, {}, 10.0F}, 0.05);
}

TEST_CASE_METHOD(Gl, "bounced light lags a moving lamp as much at 30, 60, 144 and 240 Hz") {
    checkSameAtEveryRate({"indirect-light", "default", "indirect", 1.0, {{"light-speed", 120.0F}, {"gather-rows", 36}}},
                         0.5);
}

TEST_CASE_METHOD(Gl, "supersampling keeps glow trails") {
    const auto glow = [](int samples, float trail) {
        const SceneInfo& scene = findScene("camera-effects");
        Runner runner(SceneInstance::open(scene, findPreset(scene, "trails"),
                                          {.settings = {{"supersampling", samples}, {"glow-trail", trail}}}));
        runner.drawStill({.size = {128, 72}});
        return captureValues(runner, "glow");
    };
    CHECK(distanceBetween(glow(2, 0.95F), glow(1, 0.95F)) < 0.05 * distanceBetween(glow(1, 0.0F), glow(1, 0.95F)));
}

} // namespace vitrine::test
