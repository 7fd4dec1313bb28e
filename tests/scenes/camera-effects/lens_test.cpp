#include "core/sampling.hpp"
#include "measure/metrics.hpp"
#include "support/catch.hpp"
#include "support/frame_rig.hpp"
#include "techniques/camera/bokeh.hpp"
#include "techniques/camera/disc_blur.hpp"

namespace vitrine::test {
namespace {

enum class LensFilter { Disc, Gaussian, Bokeh };

/// Focused at 2, with a circle of confusion of `radius` pixels at 4 and at 4/3.
struct LensRig {
    static constexpr int side = 96;
    static constexpr float radius = 12.0F;
    FrameRig rig{{side, side}};
    optics::Lens lens{.aperture = 2.0F * radius / rig.pixelsOf(1.0F, 4.0F), .focus = 2.0F};
    optics::DiscBlurSettings disc;
    optics::BokehSettings bokeh;

    LensRig() { optics::Bokeh::declare(rig.buffers); }

    FloatImage blurred(LensFilter filter, const Pattern& colors, const std::function<float(int, int)>& distanceAt) {
        const gl::Texture color = textureOf(rig.view.size, colors);
        const gl::Texture depth =
            textureOf(rig.view.size, [&](int x, int y) { return glm::vec3(rig.view.nearPlane / distanceAt(x, y)); });
        const optics::Defocus defocus{color, depth, lens, 20.0F};
        Frame& frame = rig.next();
        if (filter == LensFilter::Bokeh) {
            optics::Bokeh().draw(frame, frame.target(), defocus, bokeh);
        } else {
            optics::DiscBlur().draw(frame, frame.target(), defocus,
                                    filter == LensFilter::Disc ? optics::DiscTaps::Even : optics::DiscTaps::Gaussian,
                                    disc);
        }
        return rig.picture();
    }
};

std::function<float(int, int)> wallAt(float distance) {
    return [distance](int, int) { return distance; };
}

/// Its outline runs through the 2x2 blocks of the half-size layers.
bool inSubject(int x, int y) {
    return x >= 33 && x < 61 && y >= 33 && y < 61;
}

glm::vec3 redOnBlue(int x, int y) {
    return inSubject(x, y) ? glm::vec3(1.0F, 0.0F, 0.0F) : glm::vec3(0.0F, 0.0F, 1.0F);
}

/// Four pixels around the middle.
glm::vec3 pointOfLight(int x, int y) {
    return glm::vec3(x / 2 == 24 && y / 2 == 24 ? 250.0F : 0.0F);
}

double rmsRadiusOf(const FloatImage& image) {
    const FloatImage weighted = imageOf(image.size(), [&](int x, int y) {
        const glm::vec2 away = glm::vec2(x, y) - 48.5F;
        return colorAt(image, {x, y}) * glm::dot(away, away);
    });
    return std::sqrt(sumOf(weighted) / sumOf(image));
}

} // namespace

TEST_CASE_METHOD(Gl, "camera-effects: the plane of focus is unchanged, and a flat colour stays flat") {
    LensRig lens;
    const Pattern noise = [](int x, int y) { return glm::vec3(static_cast<float>(hashBits(x, y) % 64) / 64.0F); };
    for (const LensFilter filter : {LensFilter::Disc, LensFilter::Gaussian, LensFilter::Bokeh}) {
        CHECK(distanceBetween(lens.blurred(filter, noise, wallAt(2.0F)), imageOf(lens.rig.view.size, noise)) < 1e-4);
        CHECK(distanceBetween(lens.blurred(filter, noise, wallAt(4.0F)), imageOf(lens.rig.view.size, noise)) > 0.1);
        const FloatImage flat = lens.blurred(
            filter, [](int, int) { return glm::vec3(0.5F); },
            [](int x, int y) { return 1.2F + (0.04F * static_cast<float>(x)) + (y > 50 ? 1.0F : 0.0F); });
        CHECK(maxOf(flat) - leastOf(flat) < 3e-3);
    }
}

TEST_CASE_METHOD(Gl, "camera-effects: a point becomes a circle of the thin lens's radius, with its light") {
    LensRig lens;
    lens.disc.gaussianTaps = 64;
    for (const LensFilter filter : {LensFilter::Disc, LensFilter::Gaussian, LensFilter::Bokeh}) {
        for (const auto& [distance, radius] :
             {std::pair(4.0F, 12.0), std::pair(4.0F / 3.0F, 12.0), std::pair(3.0F, 8.0)}) {
            INFO("filter " << static_cast<int>(filter) << " at " << distance);
            const FloatImage circle = lens.blurred(filter, pointOfLight, wallAt(distance));
            CHECK(sumOf(circle) == Approx(1000.0).epsilon(0.02));
            CHECK(rmsRadiusOf(circle) == Approx(radius / std::sqrt(2.0)).epsilon(0.05));
        }
    }
}

TEST_CASE_METHOD(Gl, "camera-effects: a highlight takes the shape of the iris, upside down before the focus") {
    LensRig lens;
    lens.lens.iris.blades = 3;
    // A triangle with the circle's area reaches 18.7 pixels to a corner, and half of that to a side.
    const float level = 1000.0F / (pi * LensRig::radius * LensRig::radius);
    for (const auto& [distance, corner] : {std::pair(4.0F, 1), std::pair(4.0F / 3.0F, -1)}) {
        const FloatImage light = lens.blurred(LensFilter::Bokeh, pointOfLight, wallAt(distance));
        CHECK(light.at(48 + (13 * corner), 48) == Approx(level).epsilon(0.1));
        CHECK(light.at(48 - (14 * corner), 48) < 0.01F * level);
    }
    lens.bokeh.scatterHighlights = false;
    CHECK(maxOf(lens.blurred(LensFilter::Bokeh, pointOfLight, wallAt(4.0F))) > 1.5 * static_cast<double>(level));
}

TEST_CASE_METHOD(Gl, "camera-effects: a sharp foreground does not leak into the blur behind it") {
    LensRig lens;
    const auto leak = [&](LensFilter filter) {
        const FloatImage picture =
            lens.blurred(filter, redOnBlue, [](int x, int y) { return inSubject(x, y) ? 2.0F : 4.0F; });
        return maxOf(imageOf(picture.size(),
                             [&](int x, int y) { return glm::abs(colorAt(picture, {x, y}) - redOnBlue(x, y)); }));
    };
    for (const LensFilter filter : {LensFilter::Disc, LensFilter::Gaussian, LensFilter::Bokeh}) {
        CHECK(leak(filter) < 1.0 / 255.0);
    }
    lens.disc.rejectSharpTaps = false;
    CHECK(leak(LensFilter::Disc) > 0.25);
}

TEST_CASE_METHOD(Gl, "camera-effects: a blurred foreground spreads over a sharp background, as a disc's edge does") {
    LensRig lens;
    const auto distances = [](int x, int y) { return inSubject(x, y) ? 4.0F / 3.0F : 2.0F; };
    const FloatImage layered = lens.blurred(LensFilter::Bokeh, redOnBlue, distances);
    for (const int x : {27, 33, 39}) {
        const double inside = (x + 0.5 - 33.0) / 12.0;
        const double segment =
            0.5 + ((std::asin(inside) + inside * std::sqrt(1.0 - inside * inside)) / std::numbers::pi);
        CHECK(layered.at(x, 47) == Approx(segment).margin(0.1));
    }
    CHECK(lens.blurred(LensFilter::Disc, redOnBlue, distances).at(27, 47) == 0.0F);
}

TEST_CASE_METHOD(Gl, "camera-effects: each filter is much nearer to the sampled lens and shutter than no effect") {
    const std::vector<std::string> effect =
        GENERATE(std::vector<std::string>{"shutter=0"}, std::vector<std::string>{"aperture=0", "orbit=30"});
    SceneFixture fixture("camera-effects");
    const auto picture = [&](const std::string& method) {
        return toFloat(fixture.set(effect).set({"reference-samples=32", method}).picture({320, 180}));
    };
    const FloatImage truth = picture("method=reference");
    CHECK(measure::compareImages(picture("method=bokeh"), truth, {}).rmse <
          0.5 * measure::compareImages(picture("method=none"), truth, {}).rmse);
}

TEST_CASE_METHOD(Gl, "camera-effects: a click focuses on what is under it") {
    SceneFixture fixture("camera-effects");
    const Size size{160, 90};
    const glm::ivec2 carousel(100, 10);
    CHECK(fixture.buffer("confusion", size).at(carousel.x, carousel.y) > 1.0F);
    fixture.instance().scene().click((glm::vec2(carousel) + 0.5F) / size.vec(), false);
    CHECK(fixture.buffer("confusion", size).at(carousel.x, carousel.y) == Approx(0.0).margin(1e-3));
}

} // namespace vitrine::test
