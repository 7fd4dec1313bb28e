#include "content/town/town.hpp"
#include "core/sampling.hpp"
#include "support/catch.hpp"
#include "techniques/shadows/cascade_layout.hpp"

namespace vitrine::csm {
namespace {

using test::near;

const glm::vec3 sun = glm::normalize(glm::vec3(-0.7F, 0.5F, 0.4F));

CascadeLayout layoutAt(const World& world, int frame, const CascadeSettings& settings) {
    const auto t = static_cast<float>(frame);
    const glm::vec3 eye(0.031F * t, 2.0F + (0.007F * t), -0.113F * t);
    const glm::vec3 forward(std::sin(0.02F * t), 0.3F * std::sin(0.05F * t), -std::cos(0.02F * t));
    const View view{.camera = {{eye, eye + forward}}, .size = {1280, 720}};
    return {world, view, sun, depthsOfBounds(view, world.contentInfo().bounds, settings.splits.distance), settings};
}

struct Drift {
    int resizes = 0;
    double slide = 0.0; ///< The most that the world's origin moved within its texel while the size held.
};

Drift driftOver100Frames(const CascadeSettings& settings, std::size_t index) {
    const World world = town::build();
    Drift drift;
    Cascade last = layoutAt(world, 0, settings).cascades()[index];
    for (int frame = 1; frame < 100; ++frame) {
        const Cascade now = layoutAt(world, frame, settings).cascades()[index];
        const glm::dvec2 moved = glm::dvec2(now.box.center - last.box.center) / glm::dvec2(now.texel);
        if (now.texel == last.texel) {
            drift.slide = std::max(drift.slide, glm::length(moved - glm::round(moved)));
        } else {
            ++drift.resizes;
        }
        last = now;
    }
    return drift;
}

} // namespace

TEST_CASE("cascaded-shadows: splits blend an arithmetic and a geometric series") {
    const auto split = [](int index, float logShare) {
        return splitDepth({0.0F, 81.0F}, index, {.cascades = 4, .logShare = logShare, .near = 1.0F});
    };
    CHECK(split(1, 1.0F) == near(3.0, 1e-4));
    CHECK(split(3, 1.0F) == near(27.0, 1e-4));
    CHECK(split(1, 0.0F) == near(21.0, 1e-4));
    CHECK(split(2, 0.5F) == near(25.0, 1e-4));
    CHECK(split(4, 0.3F) == near(81.0, 1e-4));
}

TEST_CASE("cascaded-shadows: the exact fit keeps its texel grid, and the approximate one does between jumps") {
    const std::size_t index = GENERATE(0U, 1U, 2U, 3U);
    const Drift exact = driftOver100Frames({.fit = Fit::Exact}, index);
    CHECK(exact.resizes == 0);
    CHECK(exact.slide < 0.01);
    const Drift approximate = driftOver100Frames({.fit = Fit::Approximate, .scaleLevels = 16}, index);
    CHECK(approximate.resizes < 25);
    CHECK(approximate.slide < 0.01);
    CHECK(driftOver100Frames({.fit = Fit::Tight}, index).resizes > 90);
}

TEST_CASE("cascaded-shadows: the approximate fit is the first 64th of the exact one that holds the tight one") {
    const World world = town::build();
    const auto texelOf = [&](Fit fit) { return layoutAt(world, 40, {.fit = fit}).cascades()[1].texel; };
    const glm::vec2 level = 64.0F * texelOf(Fit::Approximate) / texelOf(Fit::Exact);
    CHECK(glm::distance(level, glm::ceil(64.0F * texelOf(Fit::Tight) / texelOf(Fit::Exact))) < 1e-3F);
    CHECK(level.x * level.y < 0.8F * 64.0F * 64.0F);
}

TEST_CASE("cascaded-shadows: every point of a slice is in its map, clear of the gutter, and inside the caster planes") {
    const World world = town::build();
    const CascadeSettings settings{.mapSize = 256, .fit = GENERATE(Fit::Tight, Fit::Exact, Fit::Approximate)};
    Random random(1);
    int outside = 0;
    int culled = 0;
    int culledBehind = 0;
    for (int frame = 0; frame < 300; frame += 3) {
        const CascadeLayout layout = layoutAt(world, frame, settings);
        const auto isCulled = [planes = layout.casterPlanes(1e-2F)](glm::vec3 point) {
            return std::ranges::any_of(planes, [&](glm::vec4 plane) { return glm::dot(plane, {point, 1.0F}) < 0.0F; });
        };
        for (const Cascade& cascade : layout.cascades()) {
            for (const glm::vec3 corner : layout.cornersOf(cascade.slice)) {
                const glm::vec3 point = corner * layout.space().axes;
                const glm::vec2 texels = glm::abs(glm::vec2(point - cascade.box.center)) / cascade.texel;
                const bool inSet = world.contentInfo().bounds.distanceTo(corner) == 0.0F;
                outside += inSet && std::max(texels.x, texels.y) > 128.0F - layout.gutter() ? 1 : 0;
                const glm::vec3 alongLight(0.0F, 0.0F, random.between(1.0F, 500.0F));
                culled += isCulled(point + alongLight) ? 1 : 0;
                culledBehind += isCulled(point - alongLight) ? 1 : 0;
            }
        }
    }
    CHECK(outside == 0);
    CHECK(culled == 0);
    CHECK(culledBehind > 1000);
}

} // namespace vitrine::csm
