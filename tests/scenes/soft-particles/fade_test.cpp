#include "core/sampling.hpp"
#include "scenes/soft-particles/particle_rig.hpp"

namespace vitrine::test {
namespace {

/// So wide and dense that it is opaque all over the view.
sp::Particle curtainAt(float depth) {
    return ballAt(depth, 100.0F, 10.0F);
}

/// The largest difference from `expected`, which takes a pixel.
float worstError(const FloatImage& image, const std::function<float(int, int)>& expected) {
    float worst = 0.0F;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            worst = std::max(worst, std::abs(image.at(x, y) - expected(x, y)));
        }
    }
    return worst;
}

} // namespace

TEST_CASE_METHOD(Gl, "soft-particles: alpha follows the analytic fade at distances ten times apart") {
    ParticleRig rig;
    rig.settings.draw.fadeDistance = 1.5F;
    for (const float distance : {4.0F, 40.0F}) {
        // The scene crosses the billboard, and recedes by this much in each column.
        constexpr float slope = 0.04F;
        const auto gapAt = [](int x) { return slope * (static_cast<float>(x) - 10.5F); };
        const auto linear = [&](int x, int /*y*/) { return glm::clamp(gapAt(x) / 1.5F, 0.0F, 1.0F); };
        rig.setDepth([&](int x, int /*y*/) { return distance + gapAt(x); });
        rig.place({curtainAt(distance)});
        INFO("distance " << distance);

        rig.settings.draw.contrast = 1.0F;
        rig.settings.draw.method = sp::Method::Hard;
        CHECK(worstError(rig.draw(), linear) > 0.9F);
        rig.settings.draw.method = sp::Method::Soft;
        CHECK(worstError(rig.draw(), linear) < 2.0F / 255.0F);

        // The farthest of a block is its right column.
        rig.settings.draw.method = sp::Method::Downsampled;
        const FloatImage reduced = rig.draw();
        CHECK(worstError(reduced, linear) < (slope / 1.5F) + (2.0F / 255.0F));
        CHECK(worstError(reduced, [&](int x, int y) { return gapAt(x) > 0.0F ? linear(x | 1, y) : 0.0F; }) <
              2.0F / 255.0F);

        rig.settings.draw.fadeLead = 0.5F;
        CHECK(worstError(rig.draw(), [&](int x, int /*y*/) {
                  return glm::clamp(0.5F + (gapAt(x | 1) / 1.5F), 0.0F, 1.0F);
              }) < 2.0F / 255.0F);

        rig.settings.draw.fadeLead = 0.0F;
        rig.settings.draw.method = sp::Method::Soft;
        rig.settings.draw.contrast = 3.0F;
        CHECK(worstError(rig.draw(), [&](int x, int y) {
                  const float fraction = linear(x, y);
                  return fraction < 0.5F ? 4.0F * std::pow(fraction, 3.0F)
                                         : 1.0F - (4.0F * std::pow(1.0F - fraction, 3.0F));
              }) < 2.0F / 255.0F);
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: before a wall that faces the camera, every resolution gives the analytic fade") {
    ParticleRig rig;
    rig.settings.draw.fadeDistance = 1.0F;
    for (const float distance : {4.0F, 40.0F}) {
        rig.setWall(distance + 0.3F);
        rig.place({curtainAt(distance)});
        for (const sp::Method method : {sp::Method::Soft, sp::Method::Downsampled}) {
            for (const sp::Resolution resolution :
                 {sp::Resolution::Full, sp::Resolution::Half, sp::Resolution::Quarter}) {
                rig.settings.draw.method = method;
                rig.settings.draw.resolution = resolution;
                CHECK(worstError(rig.draw(), [](int, int) { return 0.3F; }) < 2.0F / 255.0F);
            }
        }
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: reduced depth is the CPU's minimum or maximum, at odd sizes too") {
    ParticleRig rig;
    DepthReducer reduction;
    // A checkerboard of near and far defeats averaging, and the noise defeats a fixed tap.
    const auto depthAt = [](int x, int y) {
        return ((x + y) % 2 == 0 ? 1.0F : 500.0F) * (1.0F + unitFloat(hashBits(x, y)));
    };
    for (const Size size : {Size{16, 12}, Size{17, 11}, Size{1, 1}, Size{3, 50}}) {
        rig.view.size = size;
        rig.setDepth(depthAt);
        for (const int block : {2, 4}) {
            for (const KeptDepth keep : {KeptDepth::Farthest, KeptDepth::Nearest}) {
                Frame frame = rig.beginFrame();
                const FloatImage reduced =
                    reduction.reduce(frame, "particles/reduce", rig.depth(), {.keep = keep, .block = block})
                        .viewDepth.read();
                REQUIRE(reduced.size() == size.dividedBy(block));
                const auto expected = [&](int column, int row) {
                    // Blocks start at the bottom left.
                    std::vector<float> depths;
                    depths.reserve(16);
                    for (int i = 0; i < block * block; ++i) {
                        depths.push_back(depthAt(
                            std::min((block * column) + (i % block), size.width - 1),
                            std::max(size.height - 1 - (block * (reduced.height() - 1 - row)) - (i / block), 0)));
                    }
                    return keep == KeptDepth::Farthest ? std::ranges::max(depths) : std::ranges::min(depths);
                };
                CHECK(worstError(FloatImage(reduced.size(), 1, 1.0F),
                                 [&](int x, int y) { return reduced.at(x, y) / expected(x, y); }) < 1e-6F);
            }
        }
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: only the minimum erases smoke beside a silhouette") {
    ParticleRig rig;
    rig.setDepth([](int x, int /*y*/) { return x <= 20 ? 2.0F : 50.0F; });
    rig.place({curtainAt(5.0F)});
    CHECK(rig.draw().at(21, 9) == near(1.0, 1e-3));
    rig.settings.draw.reduction = KeptDepth::Nearest;
    CHECK(rig.draw().at(21, 9) == 0.0F);
}

TEST_CASE_METHOD(Gl, "soft-particles: off-screen particles leave no halo, even around a line one pixel wide") {
    ParticleRig rig;
    rig.view.size = {67, 41};
    const auto inFront = [](int x, int y) { return x == 9 || y == 18 || std::hypot(x - 40, y - 20) < 13.0; };
    const auto expected = [&](int x, int y) { return inFront(x, y) ? 0.0F : 1.0F; };
    rig.setDepth([&](int x, int y) { return inFront(x, y) ? 2.0F : ParticleRig::sky; });
    rig.place({curtainAt(5.0F)});
    const auto wrongPixels = [&] {
        const FloatImage opacity = rig.draw();
        int wrong = 0;
        // At the picture's edge, the texels around a pixel are fewer than four.
        for (int y = 2; y < opacity.height() - 2; ++y) {
            for (int x = 2; x < opacity.width() - 2; ++x) {
                wrong += std::abs(opacity.at(x, y) - expected(x, y)) > 2.0F / 255.0F ? 1 : 0;
            }
        }
        return wrong;
    };
    for (const sp::Resolution resolution : {sp::Resolution::Half, sp::Resolution::Quarter}) {
        rig.settings.draw = {.nearFade = 0.0F, .resolution = resolution};
        CHECK(wrongPixels() == 0);
        rig.settings.draw.alternateAtEdges = false;
        CHECK(wrongPixels() > 50);
        rig.settings.draw.upsampling = sp::Upsampling::Bilinear;
        CHECK(wrongPixels() > 150);
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: at half resolution a particle stays in place, for a quarter of the fragments") {
    ParticleRig rig;
    rig.place({{.position = {1.0F, 0.8F, -10.0F}, .radius = 1.5F, .density = 0.5F}});
    const FloatImage full = rig.draw();
    const double fragments = meanOf(rig.draw("overdraw")) * 65 * 65;
    rig.settings.draw.resolution = sp::Resolution::Half;
    CHECK(worstError(rig.draw(), [&](int x, int y) { return full.at(x, y); }) < 0.02F);
    CHECK(meanOf(rig.draw("overdraw")) * 33 * 33 == near(fragments / 4.0, fragments / 40.0));
}

} // namespace vitrine::test
