#include "support/catch.hpp"
#include "support/frame_rig.hpp"
#include "techniques/camera/bloom.hpp"

#include "core/sampling.hpp"

namespace vitrine::test {
namespace {

using optics::BloomFilter;

struct BloomRig {
    static constexpr int side = 400; // A sigma in percent is then one in the glow's texels.
    FrameRig rig{{side, side}};
    optics::Bloom bloom;

    BloomRig() { optics::Bloom::declare(rig.buffers); }

    FloatImage blurred(const Pattern& pattern, const optics::BloomSettings& settings, double time = 0.0) {
        Frame& frame = rig.next(time, pattern);
        bloom.apply(frame, settings);
        return frame.exposed("glow").texture->read().withChannels(1);
    }
};

/// One texel of the glow, number 50 from the left and from the top.
glm::vec3 bloomImpulse(int x, int y) {
    return glm::vec3(x / 4 == 50 && y / 4 == 50 ? 100.0F : 0.0F);
}

/// The mean and the deviation along X.
glm::dvec2 momentsAcross(const FloatImage& image) {
    glm::dvec3 sums(0.0);
    for (int x = 0; x < image.width(); ++x) {
        sums += sumOf(cropOf(image, {x, 0}, {1, image.height()})) * glm::dvec3(1.0, x, x * x);
    }
    const double mean = sums.y / sums.x;
    return {mean, std::sqrt((sums.z / sums.x) - (mean * mean))};
}

} // namespace

TEST_CASE_METHOD(Gl, "camera-effects: the three Gaussians keep an impulse's sum and centre, and agree on noise") {
    BloomRig bloom;
    const auto noise = [](int x, int y) { return glm::vec3(unitFloat(hashBits(x / 4, y / 4))); };
    const FloatImage direct = bloom.blurred(noise, {.filter = BloomFilter::Direct, .threshold = 0.0F, .sigma = 3.0F});
    for (const BloomFilter filter : {BloomFilter::Direct, BloomFilter::Separable, BloomFilter::Bilinear}) {
        const optics::BloomSettings settings{.filter = filter, .threshold = 0.0F, .sigma = 3.0F};
        const FloatImage response = bloom.blurred(bloomImpulse, settings);
        CHECK(sumOf(response) == Approx(100.0).epsilon(2e-3));
        CHECK(momentsAcross(response).x == Approx(50.0).margin(0.01));
        CHECK(momentsAcross(response).y == Approx(3.0).epsilon(0.03));
        CHECK(distanceBetween(bloom.blurred(noise, settings), direct) < 1e-3);
    }
    CHECK(distanceBetween(bloom.blurred(noise, {.filter = BloomFilter::Separable, .threshold = 0.0F, .sigma = 2.0F}),
                          direct) > 5e-3);

    std::vector<glm::vec2> taps;
    optics::sampleGaussian(3.0F, taps);
    REQUIRE(taps.size() == 19);
    optics::mergeInPairs(taps);
    CHECK(taps.size() == 10);
}

TEST_CASE_METHOD(Gl, "camera-effects: importance sampling makes five equal lobes at the Gaussian's quantiles") {
    BloomRig bloom;
    const auto [quantiles, inner, outer] = GENERATE(std::tuple(optics::Quantiles::Midpoints, 5.244, 12.816),
                                                    std::tuple(optics::Quantiles::Borders, 4.307, 9.674));
    const FloatImage response = bloom.blurred(
        bloomImpulse, {.filter = BloomFilter::Importance, .threshold = 0.0F, .sigma = 10.0F, .quantiles = quantiles});
    for (const double offset : {-outer, -inner, 0.0, inner, outer}) {
        const int first = static_cast<int>(50.0 + offset) - 1;
        const FloatImage lobe = cropOf(response, {first, 0}, {4, response.height()});
        CHECK(sumOf(lobe) == Approx(20.0).margin(0.1));
        CHECK(first + momentsAcross(lobe).x == Approx(50.0 + offset).margin(0.05));
    }
}

TEST_CASE_METHOD(Gl, "camera-effects: glow adds the gain times the light above its threshold, and never darkens") {
    BloomRig bloom;
    // 7 x 5 pixels, across the borders of the glow's texels, that are 40 over the threshold.
    const Pattern lamp = [](int x, int y) {
        return glm::vec3(x >= 197 && x < 204 && y >= 190 && y < 195 ? 41.0F : 0.0F);
    };
    const Pattern dim = [](int x, int y) { return glm::vec3((x + y) % 2 == 0 ? 0.875F : 0.25F); };
    const FloatImage before = imageOf(bloom.rig.view.size, lamp);
    for (const BloomFilter filter : {BloomFilter::Direct, BloomFilter::Separable, BloomFilter::Bilinear,
                                     BloomFilter::Importance, BloomFilter::Pyramid}) {
        const optics::BloomSettings settings{.filter = filter, .threshold = 1.0F, .gain = 0.5F};
        bloom.blurred(lamp, settings);
        const FloatImage after = bloom.rig.picture();
        CHECK(sumOf(after) - sumOf(before) == Approx(0.5 * 35 * 40).epsilon(0.02));
        CHECK(std::ranges::equal(after.values(), before.values(), std::greater_equal()));
        bloom.blurred(dim, settings);
        CHECK((bloom.rig.picture() == imageOf(bloom.rig.view.size, dim)));
    }
}

TEST_CASE_METHOD(Gl, "camera-effects: a trail falls by its share in each sixtieth of a second") {
    BloomRig bloom;
    const optics::BloomSettings settings{.filter = BloomFilter::Separable, .threshold = 0.0F, .trail = 0.8F};
    const double lit = sumOf(bloom.blurred(bloomImpulse, settings));
    CHECK(sumOf(bloom.blurred({}, settings, timeStep)) == Approx(0.8 * lit).epsilon(0.01));
    CHECK(sumOf(bloom.blurred({}, settings, 3 * timeStep)) == Approx(0.512 * lit).epsilon(0.01));
    CHECK(sumOf(bloom.blurred({}, {.filter = BloomFilter::Separable}, 4 * timeStep)) == 0.0);
}

} // namespace vitrine::test
