#include "content/courtyard/plan.hpp"
#include "content/ruins/plan.hpp"
#include "core/noise.hpp"

namespace vitrine::ruins {
namespace {

constexpr float halfThickness = 0.36F;
constexpr float joint = 0.011F;

Paint anyStone(Random& random, float shade = 1.0F) {
    const float warmth = random.unit();
    return {finishes().stone, glm::mix(glm::vec3(0.9F, 0.92F, 0.95F), glm::vec3(1.0F, 0.9F, 0.78F), warmth) * shade *
                                  random.between(0.58F, 1.0F)};
}

float heightOf(const Wall& wall, float x) {
    const float place = glm::clamp(x / wall.length, 0.0F, 0.999F) * static_cast<float>(wall.skyline.size() - 1);
    const auto step = static_cast<std::size_t>(place);
    return glm::mix(wall.skyline[step], wall.skyline[step + 1], glm::fract(place));
}

void layCourse(const Sculptor& sculptor, const Wall& wall, float bottom, glm::vec2 span, Random& random) {
    for (float x = span.x; x < span.y;) {
        const float wanted = x + (wall.course * random.between(1.2F, 2.6F));
        const float end = wanted > span.y - (0.7F * wall.course) ? span.y : wanted;
        if (bottom + wall.course < heightOf(wall, 0.5F * (x + end))) {
            const float proud = halfThickness + random.between(-0.04F, 0.04F);
            const float top = bottom + wall.course;
            buildBlock(sculptor, {x + joint, bottom + joint, -proud}, {end - joint, top - joint, proud}, random);
            // Keeps the sky from showing through the joints.
            const Paint core(finishes().core);
            sculptor.face(core, {{x, bottom, 0.0F}, {end, bottom, 0.0F}, {end, top, 0.0F}, {x, top, 0.0F}});
        }
        x = end;
    }
}

} // namespace

void buildBlock(const Sculptor& sculptor, glm::vec3 low, glm::vec3 high, Random& random) {
    sculptor.at(0.5F * (low + high))
        .turned(random.between(-1.5F, 1.5F))
        .box(anyStone(random), 0.5F * (low - high), 0.5F * (high - low));
}

void buildWall(const Sculptor& sculptor, const Wall& wall, Random& random) {
    constexpr float ringWidth = 0.5F;
    const int courses = static_cast<int>(std::ranges::max(wall.skyline) / wall.course);
    for (int course = -1; course < courses; ++course) {
        const float bottom = wall.course * static_cast<float>(course);
        float from = 0.0F;
        for (const Opening& opening : wall.openings) {
            // Above the springing, blocks end inside the ring of wedges, which hides their steps.
            const float rise = std::max(bottom - opening.springing, 0.0F);
            const float radius = opening.radius + (rise > 0.0F ? 0.03F : 0.0F);
            if (bottom >= opening.sill - 0.5F && rise < radius) {
                const float halfGap = std::sqrt((radius * radius) - (rise * rise));
                layCourse(sculptor, wall, bottom, {from, opening.center - halfGap}, random);
                from = opening.center + halfGap;
            }
        }
        layCourse(sculptor, wall, bottom, {from, wall.length}, random);
    }
    for (const Opening& opening : wall.openings) {
        if (heightOf(wall, opening.center) > opening.springing + opening.radius) {
            courtyard::buildArchRing(sculptor.at({opening.center, opening.springing, 0.0F}),
                                     {.radius = opening.radius - 0.02F,
                                      .ringWidth = ringWidth,
                                      .halfDepth = halfThickness + 0.06F,
                                      .stones = 11},
                                     random);
        }
    }
}

void buildDrum(const Sculptor& sculptor, float radius, float height, Random& random) {
    sculptor.turned(360.0F * random.unit())
        .lathe(anyStone(random), {{0.0F, 0.0F}, {radius, 0.0F}, {0.975F * radius, height}, {0.0F, height}},
               {.segments = 30, .lobes = 10, .lobeDepth = 0.04F});
}

void buildPillar(const Sculptor& sculptor, int drums, Random& random) {
    constexpr float base = 0.45F;
    constexpr float drumHeight = 0.76F;
    buildBlock(sculptor, {-0.6F, -0.3F, -0.6F}, {0.6F, 0.25F, 0.6F}, random);
    sculptor.lathe(anyStone(random), {{0.52F, 0.25F}, {0.56F, 0.33F}, {0.5F, base}, {0.0F, base}}, {.segments = 14});
    for (int drum = 0; drum < drums; ++drum) {
        const auto level = static_cast<float>(drum);
        buildDrum(sculptor.at({random.between(-0.015F, 0.015F), base + (drumHeight * level), 0.0F}),
                  0.42F - (0.012F * level), drumHeight, random);
    }
    if (drums == wholePillar) {
        const Sculptor top = sculptor.at({0.0F, pillarHeight, 0.0F});
        top.lathe(anyStone(random), {{0.36F, -0.5F}, {0.42F, -0.42F}, {0.56F, -0.22F}}, {.segments = 14});
        buildBlock(top, {-0.58F, -0.22F, -0.58F}, {0.58F, 0.0F, 0.58F}, random);
    }
}

void buildPavement(const Sculptor& world, Random& random) {
    constexpr float rowWidth = 0.8F;
    const Sculptor floor = world.turned(24.0F);
    for (int row = -9; row < 9; ++row) {
        const float z = rowWidth * static_cast<float>(row);
        float x = random.between(-8.0F, -7.0F);
        while (x < 7.0F) {
            const glm::vec2 half(random.between(0.38F, 0.7F), 0.5F * rowWidth);
            const glm::vec2 middle(x + half.x, z);
            x += 2.0F * half.x;
            // The turf has taken the edges, and patches within.
            const float away = glm::length(middle);
            if (away < 1.0F || away + (7.0F * tiledNoise(middle / 20.0F, {7, 7}, 451)) > 9.0F) {
                continue;
            }
            const glm::vec3 axis = random.direction();
            floor.at({middle.x, 0.0F, middle.y})
                .turned(random.between(0.0F, 2.2F), axis)
                .box(anyStone(random, 0.6F), {0.025F - half.x, -0.05F, 0.025F - half.y},
                     {half.x - 0.025F, 0.04F, half.y - 0.025F});
        }
    }
}

} // namespace vitrine::ruins
