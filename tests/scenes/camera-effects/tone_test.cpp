#include "support/catch.hpp"
#include "support/frame_rig.hpp"
#include "techniques/camera/auto_exposure.hpp"
#include "techniques/camera/surround.hpp"

namespace vitrine::test {
namespace {

Pattern allOver(glm::vec3 color) {
    return [color](int, int) { return color; };
}

struct ToneRig {
    FrameRig rig{{128, 48}};
    optics::AutoExposure eye;
    optics::Surround surround;
    ToneMapper mapper;

    /// The exposure, the adapted luminance and the frame's.
    glm::vec3 adapt(double time, const Pattern& pattern, const optics::AutoExposureSettings& settings) {
        return colorAt(eye.adapt(rig.next(time, pattern), settings).read(), {0, 0});
    }

    /// In linear display values, through the global operator or, with settings for it, the local one.
    FloatImage shown(const Pattern& pattern, ToneMapping mapping,
                     const std::optional<optics::AutoExposureSettings>& adaptation = {},
                     const std::optional<optics::SurroundSettings>& local = {}) {
        rig.cut();
        Frame& frame = rig.next(0.0, pattern);
        mapping.curve = ToneCurve::Reinhard;
        mapping.adaptation = adaptation ? &eye.adapt(frame, *adaptation) : nullptr;
        mapping.surround = local ? &surround.find(frame, *local) : nullptr;
        FloatImage image = mapper.map(rig.recorder(), frame.target(), 1.0F, mapping).read().withChannels(3);
        for (float& value : image.values()) {
            value = value > 0.04045F ? std::pow((value + 0.055F) / 1.055F, 2.4F) : value / 12.92F;
        }
        return image;
    }
};

/// Half a step of eight bits, in the middle of the range.
constexpr double byteStep = 0.003;

} // namespace

TEST_CASE_METHOD(Gl, "camera-effects: the global operator maps any flat grey to its key") {
    ToneRig tone;
    const optics::AutoExposureSettings typical{.key = 0.18F};
    for (const float grey : {0.01F, 10.0F}) {
        CHECK(meanOf(tone.shown(allOver(glm::vec3(grey)), {}, typical)) == Approx(0.15254).margin(byteStep));
    }
    CHECK(meanOf(tone.shown(allOver(glm::vec3(10.0F)), {})) > 0.9);
    CHECK(meanOf(tone.shown(allOver(glm::vec3(3.0F)), {.white = 0.5F}, typical)) ==
          Approx(0.18 * (1.0 + 0.18 / 0.25) / 1.18).margin(byteStep));
    CHECK(maxOf(tone.shown(allOver(glm::vec3(0.0F)), {}, typical)) == 0.0);

    const glm::vec3 orange = colorAt(tone.shown(allOver({8.0F, 4.0F, 1.0F}), {}, typical), {0, 0});
    CHECK(orange.r / orange.g == Approx(2.0).epsilon(0.03));
    CHECK(orange.g / orange.b == Approx(4.0).epsilon(0.03));
}

TEST_CASE_METHOD(Gl, "camera-effects: the meters and the automatic key give their closed forms") {
    ToneRig tone;
    const Pattern halves = [](int x, int) { return glm::vec3(x < 64 ? 1.0F : 100.0F); };
    CHECK(tone.adapt(0.0, halves, {.metering = optics::Metering::Mean}).z == Approx(50.5).epsilon(0.01));
    CHECK(tone.adapt(0.0, halves, {.metering = optics::Metering::LogMean}).z == Approx(10.0).epsilon(0.01));
    for (const auto& [nits, key] : {std::pair(1.0F, 0.1608), std::pair(10.0F, 0.3724), std::pair(100.0F, 0.5305)}) {
        tone.rig.cut();
        CHECK(tone.adapt(0.0, allOver(glm::vec3(1.0F)), {.automaticKey = true, .nitsPerUnit = nits}).x ==
              Approx(key).margin(1e-3));
    }
}

TEST_CASE_METHOD(Gl, "camera-effects: the eye adapts exponentially, and the same at any frame rate") {
    const auto fractionAfter = [](double seconds, int rate, const optics::AutoExposureSettings& settings) {
        ToneRig tone;
        float adapted = tone.adapt(0.0, allOver(glm::vec3(1.0F)), settings).y;
        for (int frame = 1; frame <= std::lround(seconds * rate); ++frame) {
            adapted = tone.adapt(static_cast<double>(frame) / rate, allOver(glm::vec3(9.0F)), settings).y;
        }
        return (adapted - 1.0F) / 8.0F;
    };
    CHECK(fractionAfter(0.1, 30, {}) == Approx(0.632).margin(0.005));
    CHECK(fractionAfter(0.3, 60, {}) == Approx(0.950).margin(0.005));
    CHECK(fractionAfter(0.4, 30, {.nitsPerUnit = 1e-6F}) == Approx(0.632).margin(0.005));
    const optics::AutoExposureSettings twilight{.nitsPerUnit = 0.005F};
    CHECK(fractionAfter(0.2, 30, twilight) == Approx(fractionAfter(0.2, 120, twilight)).epsilon(1e-3));
}

TEST_CASE_METHOD(Gl, "camera-effects: the local operator keeps fine contrast, and draws few halos") {
    ToneRig tone;
    const optics::SurroundSettings local;
    CHECK((tone.shown(allOver(glm::vec3(2.0F)), {}, {}, local) == tone.shown(allOver(glm::vec3(2.0F)), {})));

    const Pattern fine = [](int x, int y) { return glm::vec3((x + y) % 2 == 0 ? 10.2F : 9.8F); };
    const auto contrast = [](const FloatImage& image) {
        return maxOf(middleOf(image, {16, 16})) - leastOf(middleOf(image, {16, 16}));
    };
    const double global = (10.2 / 11.2) - (9.8 / 10.8);
    CHECK(contrast(tone.shown(fine, {}, {}, local)) > 5.0 * global);
    CHECK(contrast(tone.shown(fine, {})) < 3.0 * global);

    const Pattern step = [](int x, int) { return glm::vec3(x < 64 ? 0.2F : 20.0F); };
    const auto halo = [&](float edge) {
        return distanceBetween(tone.shown(step, {}, {}, {{.edgeThreshold = edge}}), tone.shown(step, {}));
    };
    CHECK(halo(local.edgeThreshold) < 0.5 * halo(2.0F));
}

TEST_CASE_METHOD(Gl, "camera-effects: rods see a bluish grey, and hand over to the cones") {
    ToneRig tone;
    const glm::vec3 red(1.5F, 0.25F, 0.125F);
    const float brightness = glm::dot(red, {0.2126F, 0.7152F, 0.0722F});
    const auto seen = [&](float rods) { return colorAt(tone.shown(allOver(red), {.rodLuminance = rods}), {0, 0}); };
    const glm::vec3 night = glm::vec3(1.05F, 0.97F, 1.27F) * brightness / (1.0F + brightness);
    CHECK(glm::distance(seen(1000.0F * brightness), night) < 0.006F);
    CHECK(glm::distance(seen(brightness), 0.5F * (night + seen(0.0F))) < 0.008F);
    CHECK(glm::distance(seen(0.001F * brightness), seen(0.0F)) < 0.008F);
    CHECK(glm::distance(seen(0.0F), night) > 0.5F);
}

} // namespace vitrine::test
