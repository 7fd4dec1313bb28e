#include "core/sampling.hpp"
#include "gpu/gbuffer.hpp"
#include "pipeline/geometry_pass.hpp"
#include "support/catch.hpp"
#include "support/frame_rig.hpp"
#include "techniques/antialiasing/mlaa.hpp"
#include "techniques/antialiasing/smooth_lines.hpp"

namespace vitrine::test {
namespace {

FloatImage throughMlaa(Size size, const Pattern& pattern) {
    FrameRig rig(size);
    aa::Mlaa::declare(rig.buffers);
    aa::Mlaa().apply(rig.next(0.0, pattern), {});
    return rig.picture();
}

/// A white line, with a black wall at a distance.
FloatImage coverageOf(FrameRig& rig, const aa::Line& line, const aa::LineStyle& style, float wall = 1000.0F) {
    const World world = worldOf({{glm::vec2(-9.0F * wall), glm::vec2(9.0F * wall), -wall}});
    Frame& frame = rig.next();
    GeometryPass geometry;
    const GBuffer& surfaces = geometry.draw(frame, world, false);
    aa::SmoothLines(std::span(&line, 1))
        .draw(frame.pass("lines", aa::SmoothLines::over(frame, surfaces.depth)), glm::mat4(1.0F), style, {});
    return rig.picture();
}

/// The point that lies so many pixels from the middle of the picture, at a distance.
glm::vec3 pointSeenAt(const FrameRig& rig, glm::vec2 pixels, float distance) {
    return {pixels / rig.pixelsOf(1.0F, distance), -distance};
}

} // namespace

TEST_CASE_METHOD(Gl, "antialiasing: MLAA at least halves the coverage error of shallow edges") {
    const float slope = GENERATE(1.0F / 8.0F, 1.0F / 4.0F, 1.0F / 3.0F, -1.0F / 11.0F);
    const bool steep = GENERATE(false, true);
    const auto covered = [&](int x, int y, glm::vec2 within) {
        const glm::vec2 place = glm::vec2(steep ? y : x, steep ? x : y) + within - 33.0F;
        return place.y > (slope * place.x) + 0.03F ? 1.0F : 0.0F;
    };
    const Size size{67, 67};
    const Pattern aliased = [&](int x, int y) { return glm::vec3(covered(x, y, glm::vec2(0.5F))); };
    const FloatImage exact = imageOf(size, [&](int x, int y) {
        float sum = 0.0F;
        for (std::uint32_t sample = 0; sample < 64; ++sample) {
            sum += covered(x, y, sobol(sample) + (0.5F / 64.0F));
        }
        return glm::vec3(sum / 64.0F);
    });
    CHECK(distanceBetween(throughMlaa(size, aliased), exact) < 0.5 * distanceBetween(imageOf(size, aliased), exact));
}

TEST_CASE_METHOD(Gl, "antialiasing: MLAA gives a third at the end of a run of three, and leaves straight edges alone") {
    const FloatImage stairs =
        throughMlaa({30, 30}, [](int x, int y) { return glm::vec3(y >= 10 + (x / 3) ? 1.0F : 0.0F); });
    CHECK(stairs.at(12, 13) == Approx(1.0 / 3.0).margin(1.0 / 255.0));
    CHECK(stairs.at(14, 14) == Approx(2.0 / 3.0).margin(1.0 / 255.0));
    for (const Pattern& straight : {Pattern([](int, int y) { return glm::vec3(y > 9 ? 1.0F : 0.25F); }),
                                    Pattern([](int x, int) { return glm::vec3(x > 9 ? 1.0F : 0.25F); })}) {
        CHECK((throughMlaa({31, 30}, straight) == imageOf({31, 30}, straight)));
    }
}

TEST_CASE_METHOD(Gl, "antialiasing: MLAA finds an edge from a displayed difference of 16") {
    FrameRig rig({256, 2});
    aa::Mlaa::declare(rig.buffers);
    Frame& frame =
        rig.next(0.0, [](int x, int y) { return glm::vec3(0.1F, 0.1F, 0.1F + (0.0004F * static_cast<float>(x * y))); });
    ToneMapper mapper;
    const ByteImage shown = mapper.map(rig.recorder(), frame.target(), 1.0F, {}).readBytes();
    aa::Mlaa mlaa;
    mlaa.apply(frame, {});
    const FloatImage edges = frame.exposed("edges").texture->read();
    std::map<int, float> flagged;
    for (int x = 0; x < shown.width(); ++x) {
        flagged[shown.at(x, 1, 2) - shown.at(x, 0, 2)] = edges.at(x, 1, 1);
    }
    CHECK(flagged.at(15) == 0.0F);
    CHECK(flagged.at(16) == 1.0F);
}

TEST_CASE_METHOD(Gl, "antialiasing: a line covers its width at any angle, with ends at very different depths") {
    FrameRig rig({150, 90});
    for (const float width : {0.25F, 1.0F, 3.0F, 8.0F}) {
        for (const float degrees : {0.0F, 17.0F, 45.0F, 90.0F, 130.0F}) {
            const glm::vec2 reach = 30.0F * unitCircle(glm::radians(degrees));
            const aa::Line line{.from = pointSeenAt(rig, 0.2F - reach, 1.0F),
                                .to = pointSeenAt(rig, 0.2F + reach, 10.0F)};
            CHECK(sumOf(coverageOf(rig, line, {.width = width})) / 60.0 == Approx(width).epsilon(0.03));
        }
    }
    const aa::Line level{.from = pointSeenAt(rig, {-30.0F, 0.2F}, 2.0F), .to = pointSeenAt(rig, {30.0F, 0.2F}, 2.0F)};
    CHECK(sumOf(coverageOf(rig, level, {.width = 0.25F, .softness = 0.01F})) == 0.0);

    aa::Line wire = level;
    wire.radius = 0.004F;
    CHECK(sumOf(coverageOf(rig, wire, {})) / 60.0 == Approx(rig.pixelsOf(0.008F, 2.0F)).epsilon(0.03));
}

TEST_CASE_METHOD(Gl, "antialiasing: a dot is round, and a line ends where it enters a wall or passes the camera") {
    FrameRig rig({150, 90});
    const glm::vec3 middle(0.0F, 0.0F, -3.0F);
    const FloatImage dot = coverageOf(rig, {.from = middle, .to = middle, .roundEnds = 1.0F}, {.width = 16.0F});
    CHECK(sumOf(dot) == Approx(64.0F * pi).epsilon(0.02));
    CHECK(distanceBetween(dot, imageOf(dot.size(), [](int x, int y) {
                              return glm::vec3(
                                  glm::clamp(8.5F - glm::distance(glm::vec2(x, y), {74.5F, 44.5F}), 0.0F, 1.0F));
                          })) < 1e-4);

    // It starts behind the camera, comes in from the left, and is at x = -0.5 where it meets the wall.
    const FloatImage pierced =
        coverageOf(rig, {.from = {-1.5F, 0.0F, 5.0F}, .to = {0.0F, 0.0F, -10.0F}}, {.width = 2.0F}, 5.0F);
    CHECK(sumOf(pierced) / 2.0 == Approx(75.0F - rig.pixelsOf(0.5F, 5.0F)).margin(1.0));
}

TEST_CASE("antialiasing: a wireframe has each edge once") {
    CHECK(aa::wireframeOf(worldOf({{{0.0F, 0.0F}, {1.0F, 1.0F}}, {{1.0F, 0.0F}, {2.0F, 1.0F}}}).model().mesh, {})
              .size() == 9);
}

} // namespace vitrine::test
