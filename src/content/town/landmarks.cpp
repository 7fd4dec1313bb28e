#include "content/town/plan.hpp"

namespace vitrine::town {
namespace {

constexpr procedural::LatheOptions fourSided{.segments = 4, .faceted = true};
constexpr procedural::LatheOptions eightSided{.segments = 8, .faceted = true};

void buildCitadel(const Sculptor& site) {
    constexpr int towers = 7;
    const Paint stone(palette().ashlar, {1.0F, 0.92F, 0.82F});
    for (int tower = 0; tower < towers; ++tower) {
        const Sculptor side = site.turned(360.0F * static_cast<float>(tower) / towers);
        side.box(stone, {-24.0F, -12.0F, 46.0F}, {24.0F, 10.0F, 49.0F});
        const Sculptor turret = side.at({23.0F, 0.0F, 47.5F});
        turret.lathe(stone, {{6.0F, -12.0F}, {5.0F, 16.0F}, {6.0F, 17.0F}, {6.0F, 19.0F}}, eightSided);
        turret.lathe(finishes().roof, {{6.6F, 19.0F}, {0.0F, 26.0F}}, eightSided);
    }
    buildHouse(site, {.halfSize = {24.0F, 12.0F}, .storeys = 8, .wallTint = {0.9F, 0.78F, 0.6F}});
    buildBellTower(site.at({-14.0F, 0.0F, 14.0F}), 6.0F, 42.0F);
}

} // namespace

void buildCathedral(const Sculptor& site) {
    const glm::vec3 stone(0.95F, 0.88F, 0.76F);
    buildHouse(site, {.halfSize = {27.0F, 8.0F}, .storeys = 7, .wallTint = stone});
    buildHouse(site, {.halfSize = {25.0F, 14.0F}, .storeys = 3, .wallTint = stone});
    const Sculptor crossing = site.at({-9.0F, 0.0F, 0.0F});
    buildHouse(crossing.turned(90.0F), {.halfSize = {19.0F, 7.5F}, .storeys = 7, .wallTint = stone});
    crossing.lathe(palette().ashlar, {{10.0F, 20.0F}, {10.0F, 31.0F}, {11.0F, 31.5F}, {11.0F, 32.4F}, {9.0F, 32.4F}},
                   eightSided);
    crossing.lathe(finishes().roof, {{9.9F, 32.4F}, {9.4F, 36.5F}, {7.7F, 40.4F}, {5.0F, 43.4F}, {1.6F, 45.2F}},
                   {.segments = 16});
    crossing.lathe(palette().limestone, {{1.8F, 45.0F}, {1.8F, 48.6F}, {2.3F, 48.8F}, {0.0F, 52.5F}}, eightSided);
    for (int side = 0; side < 8; ++side) {
        crossing.turned(45.0F * static_cast<float>(side))
            .box({palette().diffuse, glm::vec3(0.03F)}, {-0.9F, 26.0F, 9.0F}, {0.9F, 29.6F, 9.3F});
    }
    buildBellTower(site.at({30.0F, 0.0F, 13.0F}), 3.7F, 46.0F);
}

void buildBellTower(const Sculptor& foot, float halfWidth, float height) {
    // In half widths from here on.
    const Sculptor tower = foot.scaled(halfWidth);
    const float top = height / halfWidth;
    const Paint stone(palette().ashlar, {1.0F, 0.9F, 0.78F});
    tower.box(stone, {-1.0F, -2.0F, -1.0F}, {1.0F, top - 2.0F, 1.0F});
    for (const float level : {0.45F * top, top - 2.0F, top}) {
        tower.box(palette().limestone, {-1.1F, level - 0.07F, -1.1F}, {1.1F, level + 0.07F, 1.1F});
    }
    for (int side = 0; side < 4; ++side) {
        const Sculptor face = tower.turned(90.0F * static_cast<float>(side));
        face.box(stone, {0.6F, top - 2.0F, 0.6F}, {0.97F, top, 0.97F});
        face.box(palette().limestone, {-0.07F, top - 2.0F, 0.78F}, {0.07F, top, 0.92F});
        face.box(stone, {-0.6F, top - 0.45F, 0.7F}, {0.6F, top, 0.95F});
        face.box({palette().diffuse, glm::vec3(0.02F)}, {-0.12F, 0.55F * top, 0.9F},
                 {0.12F, (0.55F * top) + 0.6F, 1.01F});
    }
    const Sculptor crown = tower.at({0.0F, top, 0.0F});
    crown.lathe(palette().bronze, {{0.4F, -1.4F}, {0.25F, -1.0F}, {0.18F, -0.65F}, {0.0F, -0.5F}}, eightSided);
    crown.lathe(finishes().roof, {{1.62F, 0.07F}, {0.0F, 2.1F}}, fourSided);
}

void buildLandmarks(const Sculptor& world) {
    buildCathedral(onGround(world, cathedralSite).turned(-8.0F));
    buildCitadel(onGround(world, citadelSite));
    for (const glm::vec2 place :
         {glm::vec2(-60.0F, -300.0F), glm::vec2(-330.0F, -215.0F), glm::vec2(-470.0F, -400.0F)}) {
        buildBellTower(onGround(world, place).turned(place.x), 3.2F, 36.0F);
    }
    const Sculptor mill = onGround(world, millSite);
    mill.lathe(finishes().stucco, {{4.6F, -4.0F}, {3.0F, 21.0F}}, {.segments = 16});
    mill.lathe(finishes().roof, {{3.5F, 20.8F}, {0.0F, 24.6F}}, {.segments = 16});
}

} // namespace vitrine::town
