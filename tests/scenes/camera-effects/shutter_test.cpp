#include "pipeline/geometry_pass.hpp"
#include "scenes/camera-effects/filters.hpp"
#include "support/catch.hpp"
#include "support/frame_rig.hpp"

namespace vitrine::test {
namespace {

using optics::MotionBlurMethod;

/// A red card at a distance of 4, before a blue-green wall, that slides to the right by `streak` pixels in an exposure.
struct ShutterRig {
    static constexpr float streak = 16.0F;
    FrameRig rig{{128, 96}};
    float speed = streak / rig.pixelsOf(1.0F, 4.0F) / 0.1F;
    World world = worldOf({{{-20.0F, -20.0F}, {20.0F, 20.0F}, -6.0F, {0.0F, 0.5F, 1.0F}}});
    optics::Settings settings{.aperture = 0.0F, .shutterSeconds = 0.1F, .shutterTaps = 32, .longestStreak = 20.0F};
    bool tracking = false;

    ShutterRig() {
        optics::Filters::declare(rig.buffers);
        world.add({worldOf({{{-0.7F, -0.7F}, {0.7F, 0.7F}, -4.0F, {1.0F, 0.0F, 0.0F}}}),
                   [this](double seconds) { return glm::translate(glm::mat4(1.0F), shiftAt(seconds)); },
                   world.model().bounds});
    }

    [[nodiscard]] glm::vec3 shiftAt(double seconds) const { return {speed * static_cast<float>(seconds), 0.0F, 0.0F}; }

    /// Sharp, and then blurred.
    std::pair<FloatImage, FloatImage> draw(MotionBlurMethod method) {
        Frame& frame = rig.next();
        GeometryPass geometry;
        const GBuffer& surfaces = geometry.draw(frame, world, false);
        geometry.drawEmission(frame, world);
        const FloatImage sharp = rig.picture();
        const gl::Texture color = textureOf(sharp.size(), [&](int x, int y) { return colorAt(sharp, {x, y}); });
        const auto cameraAt = [this](double seconds) {
            const glm::vec3 shift = shiftAt(tracking ? seconds : 0.0);
            return Camera{.pose = {rig.view.camera.pose.eye + shift, rig.view.camera.pose.target + shift}};
        };
        settings.motionBlur = method;
        optics::Filters().draw(frame, {color, surfaces, world, {}, cameraAt}, settings);
        return {sharp, rig.picture()};
    }
};

} // namespace

TEST_CASE_METHOD(Gl, "camera-effects: a still scene is not blurred") {
    ShutterRig shutter;
    shutter.speed = 0.0F;
    for (const MotionBlurMethod method : {MotionBlurMethod::Matrices, MotionBlurMethod::Streaks}) {
        const auto [sharp, blurred] = shutter.draw(method);
        CHECK(distanceBetween(sharp, blurred) < 1e-3);
        CHECK(sumOf(sharp) > 1000.0);
    }
}

TEST_CASE_METHOD(Gl, "camera-effects: streaks turn a sliding edge into a ramp as long as its way") {
    ShutterRig shutter;
    const float edge = 64.0F + shutter.rig.pixelsOf(0.7F, 4.0F);
    const auto error = [&](MotionBlurMethod method) {
        const FloatImage red = shutter.draw(method).second.withChannels(1);
        const FloatImage ramp = imageOf(red.size(), [&](int x, int) {
            return glm::vec3(
                glm::clamp(0.5F + ((edge - static_cast<float>(x) - 0.5F) / ShutterRig::streak), 0.0F, 1.0F));
        });
        return distanceBetween(cropOf(red, {70, 40}, {24, 16}), cropOf(ramp.withChannels(1), {70, 40}, {24, 16}));
    };
    CHECK(error(MotionBlurMethod::Streaks) < 0.025);
    CHECK(error(MotionBlurMethod::Matrices) > 0.1);
}

TEST_CASE_METHOD(Gl, "camera-effects: a body that the camera follows leaves no halo on the background") {
    ShutterRig shutter;
    shutter.tracking = true;
    const auto halo = [&](MotionBlurMethod method) {
        const auto [sharp, blurred] = shutter.draw(method);
        return maxOf(imageOf(sharp.size(),
                             [&](int x, int y) { return glm::vec3(std::abs(blurred.at(x, y) - sharp.at(x, y))); }));
    };
    CHECK(halo(MotionBlurMethod::Matrices) < 1.0 / 255.0);
    CHECK(halo(MotionBlurMethod::Streaks) < 1.0 / 255.0);
    shutter.settings.matrices.rejectOtherBodies = false;
    CHECK(halo(MotionBlurMethod::Matrices) > 0.25);
}

} // namespace vitrine::test
