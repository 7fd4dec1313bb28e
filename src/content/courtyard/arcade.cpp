#include "content/courtyard/plan.hpp"

namespace vitrine::courtyard {
namespace {

constexpr float springLevel = 2.95F;
constexpr float upperSpringLevel = 6.75F;
constexpr float halfWing = halfCourt + walkDepth;

Paint facadeWash() {
    return {palette().plaster, {0.93F, 0.66F, 0.36F}};
}

/// Darker than the facade, in place of the sky light that the roof would keep from it.
Paint walkWash() {
    return {palette().plaster, {0.5F, 0.36F, 0.24F}};
}

void buildLowerBay(const Sculptor& bay, Random& random) {
    const Sculptor springing = bay.at({0.0F, springLevel, 0.0F});
    buildArchRing(springing, {.radius = 1.13F, .ringWidth = 0.27F, .halfDepth = 0.26F, .stones = 15, .striped = true},
                  random);
    buildSpandrel(springing, facadeWash(), 1.25F, {0.5F * bayWidth, galleryLevel - springLevel - 0.2F, 0.22F});
    buildLantern(bay.at({0.0F, galleryLevel - 0.3F, -0.5F * walkDepth}), 0.9F);
}

void buildUpperBay(const Sculptor& bay, Random& random) {
    const Paint stone = palette().limestone;
    const float half = 0.5F * bayWidth;
    bay.box(stone, {-half, railLevel - 0.1F, -0.15F}, {half, railLevel, 0.15F});
    bay.box(stone, {-half, galleryLevel, -0.13F}, {half, galleryLevel + 0.1F, 0.13F});
    for (const float middle : {-0.5F * half, 0.5F * half}) {
        const Sculptor springing = bay.at({middle, upperSpringLevel, 0.0F});
        buildArchRing(springing, {.radius = 0.56F, .ringWidth = 0.14F, .halfDepth = 0.15F, .stones = 9}, random);
        buildSpandrel(springing, facadeWash(), 0.63F, {0.5F * half, eavesLevel - upperSpringLevel + 0.25F, 0.125F});
        buildColumn(bay.at({middle + (0.5F * half), railLevel, 0.0F}), upperSpringLevel - railLevel, 0.085F, false);
        bay.box(stone, {middle + (0.5F * half) - 0.12F, galleryLevel + 0.1F, -0.12F},
                {middle + (0.5F * half) + 0.12F, railLevel - 0.1F, 0.12F});
        for (const float offset : {-0.42F, -0.14F, 0.14F, 0.42F}) {
            bay.at({middle + offset, galleryLevel + 0.1F, 0.0F})
                .lathe(stone, {{0.06F, 0.0F}, {0.04F, 0.07F}, {0.085F, 0.22F}, {0.035F, 0.55F}, {0.065F, 0.72F}},
                       {.segments = 5});
        }
    }
}

void buildWalks(const Sculptor& wing) {
    const Paint timber(palette().wood, {0.4F, 0.24F, 0.14F});
    wing.box(palette().limestone, {-halfCourt, 0.0F, 0.0F}, {halfCourt, 0.5F * walkLevel, 0.78F});
    wing.box(palette().limestone, {-halfCourt, 0.0F, -0.36F}, {halfCourt, walkLevel, 0.42F});
    // Wings overlap at the corners, so each one's floors stop short of the next one's.
    wing.box({palette().floorTile, glm::vec3(0.75F)}, {-halfWing, 0.0F, -walkDepth},
             {halfCourt + 0.36F, walkLevel, -0.36F});
    wing.box(walkWash(), {-halfWing, galleryLevel - 0.2F, -walkDepth}, {halfCourt + 0.1F, galleryLevel - 0.01F, -0.1F});
    for (int beam = 0; beam <= 4 * bays; ++beam) {
        const float x = (0.25F * bayWidth * static_cast<float>(beam)) - halfCourt;
        wing.box(timber, {x - 0.07F, galleryLevel - 0.4F, -walkDepth}, {x + 0.07F, galleryLevel - 0.2F, -0.22F});
    }

    const Sculptor wall = wing.at({0.0F, 0.0F, -walkDepth});
    wall.box(walkWash(), {-halfWing - 0.3F, 0.0F, -0.3F}, {halfWing, eavesLevel + 1.6F, 0.0F});
    wall.box({palette().mosaic, glm::vec3(0.6F)}, {-halfWing, walkLevel, 0.0F}, {halfWing, 1.5F, 0.025F});
    wall.box({palette().limestone, glm::vec3(0.6F)}, {-halfWing, 1.5F, 0.0F}, {halfWing, 1.57F, 0.036F});
}

} // namespace

void buildArcade(const Sculptor& wing, Random& random) {
    buildWalks(wing);
    for (int index = 0; index < bays; ++index) {
        const Sculptor bay = wing.at({(bayWidth * (static_cast<float>(index) + 0.5F)) - halfCourt, 0.0F, 0.0F});
        buildLowerBay(bay, random);
        buildUpperBay(bay, random);
        if (index > 0) {
            buildColumn(bay.at({-0.5F * bayWidth, walkLevel, 0.0F}), springLevel - walkLevel, 0.185F, true);
            bay.at({-0.5F * bayWidth, 4.08F, 0.22F})
                .turned(90.0F, {1.0F, 0.0F, 0.0F})
                .lathe({palette().glaze, {0.04F, 0.2F, 0.36F}},
                       {{0.24F, 0.0F}, {0.21F, 0.06F}, {0.16F, 0.02F}, {0.0F, 0.07F}});
        }
        const Sculptor wall = bay.at({0.0F, 0.0F, -walkDepth});
        if (index % 2 == 1) {
            buildDoor(wall.at({0.0F, walkLevel, 0.0F}), random);
        } else {
            buildBench(wall.at({0.0F, walkLevel, 0.4F}));
            buildDoor(wall.at({0.0F, galleryLevel, 0.0F}), random);
        }
    }
    buildCornice(wing.at({0.0F, galleryLevel, 0.22F}), halfCourt);
    buildRoof(wing.at({0.0F, eavesLevel, 0.85F}), halfWing, walkDepth + 1.3F);
}

} // namespace vitrine::courtyard
