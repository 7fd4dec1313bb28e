#include "content/ruins/ruins.hpp"

#include "content/procedural/plants.hpp"
#include "content/ruins/plan.hpp"
#include "core/content_cache.hpp"

#include <array>

namespace vitrine::ruins {
namespace {

constexpr glm::vec3 alongX{1.0F, 0.0F, 0.0F};
constexpr glm::vec3 alongZ{0.0F, 0.0F, 1.0F};

void buildFireplace(const Sculptor& world, Random& random) {
    world.lathe({finishes().rock, glm::vec3(0.08F)}, {{1.25F, -0.02F}, {0.8F, 0.07F}, {0.0F, 0.1F}});
    constexpr int stones = 13;
    for (int stone = 0; stone < stones; ++stone) {
        const glm::vec2 place = 1.0F * unitCircle(tau * static_cast<float>(stone) / stones);
        buildRock(onGround(world, place), random.between(0.85F, 1.15F) * glm::vec3(0.3F, 0.24F, 0.26F), random);
    }
    constexpr int logs = 7;
    for (int log = 0; log < logs; ++log) {
        const Sculptor side = world.turned((360.0F * static_cast<float>(log) / logs) + random.between(0.0F, 20.0F));
        const float radius = random.between(0.06F, 0.09F);
        side.at({0.82F, 0.12F, 0.1F})
            .turned(random.between(44.0F, 58.0F), alongZ)
            .lathe({palette().wood, {0.05F, 0.035F, 0.028F}},
                   {{0.0F, 0.0F}, {radius, 0.0F}, {0.8F * radius, 1.05F}, {0.0F, 1.05F}}, {.segments = 7});
        for (int coal = 0; coal < 4; ++coal) {
            const glm::vec3 axis = random.direction();
            side.at({random.between(0.15F, 0.62F), 0.1F, 0.0F})
                .turned(50.0F, axis)
                .box(finishes().embers, glm::vec3(-0.04F), glm::vec3(0.04F));
        }
    }
}

void buildWalls(const Sculptor& world, Random& random) {
    const Sculptor arcade = world.at({-10.5F, 0.0F, -2.2F}).turned(32.0F);
    buildWall(arcade,
              {.length = 13.6F,
               .skyline = {3.0F, 5.6F, 6.1F, 5.4F, 5.9F, 6.9F, 7.2F, 5.8F, 4.7F, 1.9F, 0.9F},
               .openings = {{2.3F, 1.25F, 0.0F, 2.94F}, {5.8F, 1.25F, 0.0F, 2.94F}, {9.3F, 1.25F, 0.0F, 2.94F}}},
              random);
    // Ivy hangs from the top of each pier, and thins out downwards.
    for (const glm::vec2 top : {glm::vec2(4.05F, 5.3F), glm::vec2(7.6F, 6.3F), glm::vec2(11.2F, 3.6F)}) {
        for (int clump = 0; clump < 4; ++clump) {
            const auto drop = static_cast<float>(clump);
            procedural::growCanopy(arcade,
                                   {.center = {top.x + (0.15F * std::sin(2.0F * drop)), top.y - (0.65F * drop), 0.42F},
                                    .radii = {0.85F - (0.2F * drop), 0.5F, 0.16F},
                                    .sprigs = 56 - (12 * clump),
                                    .sprigSize = 0.34F},
                                   random);
        }
    }
    buildWall(onGround(world, {-5.0F, -17.5F}).turned(8.0F),
              {.length = 9.0F,
               .skyline = {2.0F, 7.0F, 10.0F, 11.8F, 10.4F, 6.5F, 3.0F},
               .openings = {{4.5F, 1.3F, 3.6F, 6.6F}},
               .course = 0.6F},
              random);
    buildWall(world.at({-7.6F, 0.0F, 3.2F}).turned(28.0F), {.length = 3.6F, .skyline = {2.2F, 1.5F, 1.0F, 0.5F}},
              random);
    buildWall(onGround(world, {12.0F, 16.0F}).turned(170.0F),
              {.length = 11.0F,
               .skyline = {1.0F, 3.5F, 5.4F, 5.0F, 2.0F, 1.2F},
               .openings = {{5.0F, 1.2F, 0.0F, 2.52F}},
               .course = 0.5F},
              random);
}

void buildColonnade(const Sculptor& world, Random& random) {
    constexpr float spacing = 2.5F;
    const Sculptor row = world.at({5.3F, 0.0F, 0.6F}).turned(104.0F);
    for (float x = 0.0F; const int drums : {2, wholePillar, wholePillar, wholePillar, 3, wholePillar}) {
        buildPillar(row.at({x, 0.0F, 0.0F}), drums, random);
        x += spacing;
    }
    for (const float from : {spacing, 2.0F * spacing}) {
        buildBlock(row, {from + 0.01F - (from == spacing ? 0.5F : 0.0F), pillarHeight, -0.42F},
                   {from + spacing, pillarHeight + 0.6F, 0.42F}, random);
    }
    buildBlock(row, {spacing + 0.3F, pillarHeight + 0.61F, -0.55F}, {spacing + 2.9F, pillarHeight + 0.9F, 0.55F},
               random);
    buildPillar(world.at({-2.9F, 0.0F, -1.6F}).turned(20.0F), 1, random);
    for (const glm::vec3 fallen :
         {glm::vec3(2.3F, -1.9F, 55.0F), glm::vec3(3.0F, -1.3F, 70.0F), glm::vec3(-3.6F, 2.4F, -30.0F)}) {
        buildDrum(world.at({fallen.x, 0.36F, fallen.y}).turned(fallen.z).turned(90.0F, alongX), 0.4F, 0.8F, random);
    }
}

void strewRubble(const Sculptor& world, Random& random) {
    for (const glm::vec3 boulder :
         {glm::vec3(-5.2F, -0.6F, 0.9F), glm::vec3(-1.0F, -4.2F, 0.8F), glm::vec3(1.9F, -6.0F, 1.2F),
          glm::vec3(3.6F, 2.6F, 0.55F), glm::vec3(8.2F, -3.0F, 1.5F), glm::vec3(-2.0F, 3.6F, 0.42F),
          glm::vec3(-8.0F, -9.0F, 1.6F), glm::vec3(7.5F, -10.0F, 1.8F)}) {
        buildRock(onGround(world, boulder), boulder.z * glm::vec3(1.25F, 0.95F, 1.0F), random);
    }
    for (int piece = 0; piece < 70; ++piece) {
        const glm::vec2 place{random.between(-10.0F, 9.0F), random.between(-10.0F, 4.0F)};
        const float size = random.between(0.1F, 0.3F);
        const glm::vec3 axis = random.direction();
        if (glm::length(place) < 2.2F) {
            continue;
        }
        if (piece % 3 == 0) {
            const glm::vec3 half = size * glm::vec3(1.5F, 0.8F, 1.0F);
            buildBlock(onGround(world, place).at({0.0F, 0.1F, 0.0F}).turned(360.0F * random.unit()).turned(20.0F, axis),
                       -half, half, random);
        } else {
            buildRock(onGround(world, place), size * glm::vec3(1.2F, 0.9F, 1.0F), random);
        }
    }
}

} // namespace

std::shared_ptr<const Model> model() {
    return contentCache().get("ruins", [] {
        const Sculptor world;
        // Each part has its own sequence, so changing one leaves the others as they are.
        for (std::uint32_t seed = 1;
             const auto build : {buildFireplace, buildWalls, buildColonnade, buildPavement, strewRubble, buildLand}) {
            Random random(seed++);
            build(world, random);
        }
        return world.finish();
    });
}

Camera camera() {
    return {.pose = {.eye = {0.6F, 2.6F, 8.3F}, .target = {-0.5F, 2.15F, -1.0F}}, .fovDegrees = 50.0F};
}

} // namespace vitrine::ruins
