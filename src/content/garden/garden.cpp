#include "content/garden/garden.hpp"

#include "content/courtyard/plan.hpp"
#include "content/garden/carvings.hpp"
#include "content/garden/tortoise.hpp"
#include "content/procedural/plants.hpp"
#include "core/content_cache.hpp"

namespace vitrine::displacement::garden {
namespace {

using procedural::palette;
using procedural::Sculptor;

// The wall runs along X through the origin and faces +Z. The shrine in its middle holds the carvings.
constexpr float wallLeft = -2.4F;
constexpr float wallRight = 3.6F;
constexpr float wallBack = -0.3F;
constexpr float wallTop = 1.42F;
constexpr float courtDepth = 3.0F;
constexpr float footing = -0.12F; ///< Under the cobbles at any scale.
constexpr float sillLevel = 0.42F;
constexpr float lintelLevel = sillLevel + 1.0F;
constexpr float friezeLevel = lintelLevel + 0.07F;
constexpr float corniceLevel = friezeLevel + 0.3F;
constexpr float halfPier = 0.07F;
constexpr float shrineInside = halfPier + 1.0F;
constexpr float shrineOutside = shrineInside + 0.24F;

std::vector<Panel> hangPanels() {
    const auto rubble = std::make_shared<const Relief>(rubbleWall());
    const auto upright = [](std::shared_ptr<const Relief> relief, glm::vec3 corner, glm::vec2 size) {
        return Panel{std::move(relief), glm::translate(glm::mat4(1.0F), corner), size};
    };
    const glm::mat4 lying({1, 0, 0, 0}, {0, 0, -1, 0}, {0, 1, 0, 0}, {wallLeft, 0.0F, courtDepth, 1.0F});
    const float wallHeight = wallTop - footing;
    return {{std::make_shared<const Relief>(cobbles()), lying, {wallRight - wallLeft, courtDepth + 0.1F}},
            upright(rubble, {wallLeft, footing, 0.0F}, {-shrineOutside - wallLeft, wallHeight}),
            upright(rubble, {shrineOutside, footing, 0.0F}, {wallRight - shrineOutside, wallHeight}),
            upright(rubble, {-shrineInside, footing, 0.06F}, {2.0F * shrineInside, sillLevel - 0.06F - footing}),
            upright(std::make_shared<const Relief>(rosette()), {-shrineInside, sillLevel, 0.05F}, {1.0F, 1.0F}),
            upright(std::make_shared<const Relief>(grille()), {halfPier, sillLevel, 0.0F}, {1.0F, 1.0F}),
            upright(std::make_shared<const Relief>(inscription()), {-1.2F, friezeLevel, 0.1F}, {2.4F, 0.3F})};
}

/// Smooth, so that the carvings stand out.
const procedural::TiledMaterial& dressedStone() {
    return *contentCache().get("dressed stone", [] {
        procedural::TiledMaterial stone = palette().limestone;
        stone.material.normalMap = nullptr;
        stone.material.roughness = 0.75F;
        return stone;
    });
}

void buildShrine(const Sculptor& wall) {
    const procedural::Paint stone(dressedStone(), {0.95F, 0.9F, 0.82F});
    const auto course = [&](float halfWidth, float bottom, float top, float front) {
        wall.box(stone, {-halfWidth, bottom, wallBack}, {halfWidth, top, front});
    };
    for (const float side : {-1.0F, 1.0F}) {
        wall.box(stone, {side * shrineInside, footing, wallBack}, {side * shrineOutside, lintelLevel, 0.11F});
        wall.box(stone, {side * shrineInside, footing, 0.11F},
                 {side * (shrineOutside + 0.02F), sillLevel - 0.06F, 0.3F});
        courtyard::buildColumn(wall.at({side * (shrineOutside - 0.1F), sillLevel - 0.06F, 0.2F}), 1.06F, 0.055F, true);
        wall.box(stone, {side * 1.2F, friezeLevel, wallBack}, {side * shrineOutside, corniceLevel, 0.13F});
        wall.box(stone, {side * (shrineOutside - 0.2F), lintelLevel, 0.13F}, {side * shrineOutside, friezeLevel, 0.3F});
        wall.at({side * (shrineOutside - 0.09F), friezeLevel, 0.215F})
            .lathe(stone, {{0.05F, 0.0F}, {0.022F, 0.03F}, {0.062F, 0.08F}, {0.058F, 0.13F}, {0.0F, 0.21F}});
    }
    wall.box(stone, {-halfPier, sillLevel, wallBack}, {halfPier, lintelLevel, 0.11F});
    course(shrineInside, sillLevel - 0.06F, sillLevel, 0.15F);
    course(shrineOutside, lintelLevel, friezeLevel, 0.13F);
    course(shrineOutside + 0.02F, corniceLevel, corniceLevel + 0.035F, 0.135F);
    course(shrineOutside + 0.05F, corniceLevel + 0.035F, corniceLevel + 0.09F, 0.16F);
}

/// Closes the wall behind its panels, and the court around its cobbles.
void buildEnclosure(const Sculptor& wall) {
    const procedural::Paint ashlar = palette().ashlar;
    const auto back = [&](float left, float right, float top) {
        constexpr float z = wallBack - 0.002F; // Clear of the shrine's blocks.
        wall.face(ashlar, {{right, footing, z}, {left, footing, z}, {left, top, z}, {right, top, z}});
    };
    back(-shrineOutside, shrineOutside, corniceLevel);
    for (const glm::vec2 span : {glm::vec2(wallLeft, -shrineOutside), glm::vec2(shrineOutside, wallRight)}) {
        back(span.x, span.y, wallTop);
        wall.box(palette().limestone, {span.x, wallTop, wallBack - 0.04F}, {span.y, wallTop + 0.07F, 0.07F});
    }
    for (const float x : {wallLeft - 0.2F, wallRight + 0.2F}) {
        wall.box(ashlar, {x - 0.2F, footing, wallBack - 0.05F}, {x + 0.2F, wallTop + 0.15F, 0.14F});
        wall.box(palette().limestone, {x - 0.24F, wallTop + 0.15F, wallBack - 0.09F},
                 {x + 0.24F, wallTop + 0.22F, 0.18F});
        wall.box(ashlar, {x - 0.2F, footing, 0.14F}, {x + 0.2F, 0.4F, courtDepth});
    }
    wall.box(palette().limestone, {wallLeft - 0.4F, footing, courtDepth}, {wallRight + 0.4F, 0.05F, courtDepth + 0.2F});
}

void plant(const Sculptor& court) {
    Random random(5);
    courtyard::buildFlowerPot(court.at({1.85F, 0.0F, 0.5F}), 0.24F, random);
    courtyard::buildJar(court.at({2.75F, 0.0F, 0.5F}), 0.8F, palette().clay);
    procedural::growCanopy(
        court,
        {.center = {wallRight + 0.28F, 0.75F, 0.6F}, .radii = {0.26F, 0.45F, 0.42F}, .sprigs = 70, .sprigSize = 0.26F},
        random);
    const glm::vec3 magenta(0.8F, 0.1F, 0.4F);
    for (const glm::vec3 center : {glm::vec3(1.85F, 1.62F, -0.12F), {2.45F, 1.5F, -0.02F}, {-1.8F, 1.55F, -0.08F}}) {
        procedural::growCanopy(court,
                               {.center = center,
                                .radii = {0.42F, 0.24F, 0.24F},
                                .sprigs = 60,
                                .sprigSize = 0.22F,
                                .blossomFraction = 0.55F,
                                .blossomTint = magenta},
                               random);
    }
}

ReliefSet build() {
    const Sculptor court;
    buildShrine(court);
    buildEnclosure(court);
    plant(court);
    const glm::mat4 walking =
        glm::rotate(glm::translate(glm::mat4(1.0F), {0.72F, 0.0F, 1.2F}), glm::radians(-168.0F), {0, 1, 0});
    ReliefSet site(std::make_shared<const Model>(court.finish()), hangPanels(), tortoise(walking));
    site.figureBulk = {glm::vec3(walking * glm::vec4(0.0F, 0.33F, 0.0F, 1.0F)), 0.36F};
    site.contentInfo.camera = {.pose = {.eye = {-1.4F, 1.08F, 3.8F}, .target = {0.3F, 0.8F, 0.4F}},
                               .fovDegrees = 38.0F};
    return site;
}

} // namespace

std::shared_ptr<const ReliefSet> site() {
    return contentCache().get("garden", build);
}

} // namespace vitrine::displacement::garden
