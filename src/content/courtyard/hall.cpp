#include "content/courtyard/plan.hpp"
#include "content/procedural/plants.hpp"

namespace vitrine::courtyard {
namespace {

constexpr int steps = 7;
constexpr float riser = 0.17F;
constexpr float tread = 0.34F;
constexpr float landingLevel = steps * riser;
constexpr float landingDepth = 1.1F;
constexpr float halfStairs = 1.9F;
constexpr float hallHeight = 8.3F;
constexpr float halfHall = halfCourt + walkDepth + 0.3F;

void buildStairs(const Sculptor& hall, Random& random) {
    for (int step = 0; step < steps; ++step) {
        const float top = landingLevel - (riser * static_cast<float>(step));
        const float front = landingDepth + (tread * static_cast<float>(step));
        // The lowest steps spill out around the cheek walls.
        const float half =
            halfStairs + (step >= steps - 2 ? 0.55F + (tread * static_cast<float>(step - steps + 3)) : 0.0F);
        const Paint stone(palette().limestone, glm::vec3(random.between(0.8F, 0.92F)));
        hall.box(stone, {-half + 0.04F, top - riser, 0.0F}, {half - 0.04F, top - 0.05F, front - 0.04F});
        hall.box(stone, {-half, top - 0.05F, 0.0F}, {half, top, front});
    }
    for (const float side : {-1.0F, 1.0F}) {
        const Sculptor cheek = hall.at({side * (halfStairs + 0.27F), 0.0F, 0.0F});
        for (const glm::vec2 block : {glm::vec2(1.3F, 1.65F), glm::vec2(2.4F, 1.0F)}) {
            const float half = 0.3F - (0.01F * block.x);
            cheek.box(palette().ashlar, {-half, 0.0F, 0.0F}, {half, block.y, block.x});
            cheek.box(palette().limestone, {-half - 0.06F, block.y, 0.0F},
                      {half + 0.06F, block.y + 0.1F, block.x + 0.06F});
            buildFlowerPot(cheek.at({0.0F, block.y + 0.1F, block.x - 0.3F}), 0.24F, random);
        }
    }
}

void buildPortal(const Sculptor& hall, Random& random) {
    constexpr float jambHeight = 2.3F;
    const Sculptor portal = hall.at({0.0F, landingLevel, 0.0F});
    const Sculptor springing = portal.at({0.0F, jambHeight, 0.0F});
    const Paint oak(palette().wood, {0.3F, 0.14F, 0.07F});
    portal.box(oak, {-1.0F, 0.0F, 0.0F}, {1.0F, jambHeight, 0.05F});
    portal.box(palette().mosaic, {-1.0F, jambHeight, 0.0F}, {1.0F, jambHeight + 1.0F, 0.04F});
    portal.box(palette().limestone, {-1.0F, jambHeight - 0.1F, 0.0F}, {1.0F, jambHeight + 0.06F, 0.12F});
    for (const float side : {-1.0F, 1.0F}) {
        for (const float row : {0.18F, 0.86F, 1.54F}) {
            portal.box(oak, {side * 0.12F, row, 0.05F}, {side * 0.78F, row + 0.54F, 0.09F});
            portal.at({side * 0.45F, row + 0.27F, 0.09F})
                .turned(90.0F, {1.0F, 0.0F, 0.0F})
                .lathe(palette().bronze, {{0.09F, 0.0F}, {0.06F, 0.04F}, {0.0F, 0.06F}}, {.segments = 8});
        }
    }
    // Three orders of arches, each a step further out than the one inside it.
    for (int order = 0; order < 3; ++order) {
        const float radius = 0.9F + (0.26F * static_cast<float>(order));
        const float proud = 0.2F + (0.19F * static_cast<float>(order));
        buildArchRing(springing, {radius, 0.27F, proud, 13 + (2 * order), order == 1}, random);
        for (const float side : {-1.0F, 1.0F}) {
            portal.box(palette().ashlar, {side * (radius + 0.1F), 0.0F, 0.0F},
                       {side * (radius + 0.36F), jambHeight, proud - 0.14F});
            buildColumn(portal.at({side * (radius + 0.13F), 0.0F, proud - 0.1F}),
                        jambHeight - (0.002F * static_cast<float>(order)), 0.09F, false);
        }
    }
    for (const float side : {-1.0F, 1.0F}) {
        hall.box({palette().bronze, glm::vec3(0.5F)}, {(side * 2.3F) - 0.02F, 3.9F, 0.0F},
                 {(side * 2.3F) + 0.02F, 3.94F, 0.55F});
        buildLantern(hall.at({side * 2.3F, 3.9F, 0.5F}).scaled(1.25F), 0.12F);
    }
}

void buildBellTower(const Sculptor& tower, Random& random) {
    constexpr float half = 1.6F;
    constexpr float belfryLevel = 11.2F;
    constexpr float top = 14.0F;
    tower.box(palette().ashlar, {-half, 0.0F, -half}, {half, belfryLevel, half});
    for (int side = 0; side < 4; ++side) {
        const Sculptor wall =
            tower.turned(90.0F * static_cast<float>(side)).at({0.0F, 0.001F * static_cast<float>(side), half});
        const Sculptor springing = wall.at({0.0F, belfryLevel + 1.3F, -0.25F});
        wall.box(palette().ashlar, {0.8F, belfryLevel, -0.8F}, {half, belfryLevel + 1.3F, 0.0F});
        buildSpandrel(springing, palette().ashlar, 0.88F, {half - 0.002F, top - belfryLevel - 1.3F, 0.25F});
        buildArchRing(springing,
                      {.radius = 0.78F, .ringWidth = 0.24F, .halfDepth = 0.28F, .stones = 11, .striped = true}, random);
        buildCornice(wall.at({0.0F, belfryLevel, 0.0F}), half + 0.2F);
        buildCornice(wall.at({0.0F, top, 0.0F}), half + 0.2F);
    }
    tower.at({0.0F, top, 0.0F})
        .lathe(palette().roofTile, {{0.0F, 0.0F}, {2.8F, 0.0F}, {2.8F, 0.08F}, {0.0F, 1.5F}},
               {.segments = 4, .faceted = true});
    tower.at({0.0F, belfryLevel + 0.8F, 0.0F})
        .lathe(palette().bronze,
               {{0.0F, 0.2F}, {0.55F, 0.0F}, {0.38F, 0.3F}, {0.3F, 0.8F}, {0.06F, 1.0F}, {0.06F, 2.0F}});
}

} // namespace

void buildHall(const Sculptor& wing, Random& random) {
    wing.box(palette().ashlar, {-halfHall, 0.0F, -walkDepth}, {halfHall, galleryLevel + 0.45F, 0.0F});
    wing.box(palette().ashlar, {-halfCourt, 0.0F, 0.0F}, {halfCourt, 0.7F, 0.1F});
    wing.box({palette().plaster, {0.88F, 0.52F, 0.34F}}, {-halfHall, galleryLevel + 0.45F, -walkDepth},
             {halfHall, hallHeight + 0.3F, 0.0F});
    buildCornice(wing.at({0.0F, galleryLevel + 0.7F, 0.0F}), halfCourt);
    buildRoof(wing.at({0.0F, hallHeight, 0.8F}), halfHall + 0.3F, walkDepth + 0.8F);
    buildStairs(wing, random);
    buildPortal(wing, random);

    const glm::vec3 shutters(0.1F, 0.36F, 0.36F);
    for (const float x : {-4.9F, -2.45F, 0.0F, 2.45F, 4.9F}) {
        buildWindow(wing.at({x, 6.1F, 0.0F}), shutters, random);
    }
    for (const float x : {-4.5F, 4.5F}) {
        buildWindow(wing.at({x, 2.1F, 0.0F}), shutters, random);
        buildFlowerPot(wing.at({x, 2.1F, 0.2F}), 0.13F, random);
    }
    procedural::growClimber(wing, {6.1F, 0.0F, 0.25F}, {3.6F, 5.2F, 0.3F}, {0.85F, 0.06F, 0.36F}, random);
    buildBellTower(wing.at({-8.2F, 0.0F, -2.6F}), random);
}

} // namespace vitrine::courtyard
