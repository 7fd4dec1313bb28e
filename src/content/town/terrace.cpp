#include "content/courtyard/plan.hpp"
#include "content/procedural/plants.hpp"
#include "content/town/plan.hpp"

#include <array>

namespace vitrine::town {
namespace {

constexpr float panelLength = 3.6F;
constexpr float lampHeight = 4.7F;

Paint iron() {
    return {palette().glaze, {0.025F, 0.035F, 0.035F}};
}

void buildPier(const Sculptor& foot) {
    foot.box(palette().ashlar, {-0.22F, 0.0F, -0.22F}, {0.22F, 1.12F, 0.22F});
    foot.box(palette().limestone, {-0.28F, 1.12F, -0.28F}, {0.28F, 1.22F, 0.28F});
}

void buildBalcony(const Sculptor& wall, Random& random) {
    wall.box(palette().limestone, {-1.2F, -0.14F, 0.0F}, {1.2F, 0.0F, 0.95F});
    for (const float side : {-1.0F, 1.0F}) {
        wall.box(palette().limestone, {side * 0.8F, -0.45F, 0.0F}, {side * 0.98F, -0.14F, 0.55F});
        buildRailing(wall.at({side * 1.13F, 0.0F, 0.88F}).turned(90.0F), 0.88F);
    }
    buildRailing(wall.at({-1.13F, 0.0F, 0.88F}), 2.26F);
    courtyard::buildDoor(wall, random);
    procedural::growCanopy(wall,
                           {.center = {0.3F, 0.9F, 0.95F},
                            .radii = {0.7F, 0.22F, 0.16F},
                            .sprigs = 60,
                            .blossomFraction = 0.5F,
                            .blossomTint = {0.9F, 0.08F, 0.1F}},
                           random);
}

struct TownHouse {
    int bays = 3;
    int storeys = 2;
    glm::vec3 wallTint;
    glm::vec3 shutterTint;
};

constexpr float frontBay = 3.0F;

/// Its front faces +Z and runs from the origin towards -X.
void buildTownHouse(const Sculptor& corner, const TownHouse& house, Random& random) {
    const float halfWidth = 0.5F * frontBay * static_cast<float>(house.bays);
    const float height = (storey * static_cast<float>(house.storeys)) + 0.9F;
    const Sculptor front = corner.at({-halfWidth, 0.0F, 0.0F});
    const Paint wall(finishes().stucco, house.wallTint);
    front.box(wall, {-halfWidth, 0.0F, -9.0F}, {halfWidth, height, 0.0F});
    front.box(palette().ashlar, {-halfWidth, 0.0F, 0.0F}, {halfWidth, 0.3F, 0.06F});
    front.box(palette().limestone, {-halfWidth, height - 0.4F, 0.0F}, {halfWidth, height - 0.2F, 0.22F});
    front.at({halfWidth - 0.2F, 0.0F, 0.12F})
        .lathe(palette().bronze, {{0.05F, 0.0F}, {0.05F, height}}, {.segments = 6});
    buildRoof(front.at({0.0F, height, -4.4F}), {halfWidth, 4.6F}, wall, glm::vec3(1.0F));
    for (int opening = 0; opening < house.bays * house.storeys; ++opening) {
        const int bay = opening % house.bays;
        const int level = opening / house.bays;
        const Sculptor place = front.at({(frontBay * (static_cast<float>(bay) + 0.5F)) - halfWidth,
                                         (storey * static_cast<float>(level)) + 0.3F, 0.0F});
        if (bay != 1 || level > 1) {
            courtyard::buildWindow(place.at({0.0F, 0.85F, 0.0F}), house.shutterTint, random);
        } else if (level == 1) {
            buildBalcony(place.at({0.0F, 0.25F, 0.0F}), random);
        } else {
            courtyard::buildDoor(place, random);
            place.box(palette().limestone, {-0.95F, -0.15F, 0.0F}, {0.95F, 0.0F, 0.5F});
            place.box(palette().limestone, {-1.25F, -0.3F, 0.0F}, {1.25F, -0.15F, 0.85F});
            courtyard::buildFlowerPot(place.at({1.6F, -0.3F, 0.45F}), 0.28F, random);
        }
    }
}

constexpr std::array<TownHouse, terraceStretches - 1> row{{{3, 2, {0.9F, 0.8F, 0.66F}, {0.2F, 0.1F, 0.05F}},
                                                           {3, 2, {0.95F, 0.6F, 0.26F}, {0.07F, 0.25F, 0.27F}},
                                                           {3, 3, {0.85F, 0.36F, 0.24F}, {0.75F, 0.72F, 0.6F}},
                                                           {3, 2, {0.95F, 0.88F, 0.74F}, {0.1F, 0.22F, 0.45F}},
                                                           {3, 3, {0.95F, 0.72F, 0.4F}, {0.12F, 0.25F, 0.12F}},
                                                           {3, 2, {0.9F, 0.58F, 0.46F}, {0.25F, 0.12F, 0.06F}}}};

/// A pier, what stands on it, and the railing from there to the next.
void buildPanel(const Sculptor& world, int pier) {
    constexpr int lastPier = 18;
    const glm::vec3 place(railingLine, 0.0F, terraceStart - 0.4F - (panelLength * static_cast<float>(pier)));
    const Sculptor foot = world.at(place);
    buildPier(foot);
    if (pier == lastPier) {
        return;
    }
    buildRailing(foot.turned(90.0F), panelLength);
    if (pier % 3 == 2) {
        buildLamp(foot);
        if (place.z > -30.0F) {
            stringCable(world, place + glm::vec3(0.0F, lampHeight, 0.0F), {houseLine, 6.2F, place.z + 2.5F});
        }
    } else if (pier % 3 == 1) {
        courtyard::buildJar(foot.at({0.0F, 1.22F, 0.0F}), 0.55F, palette().clay);
    }
}

} // namespace

void buildRailing(const Sculptor& start, float length) {
    start.box(iron(), {0.0F, 0.06F, -0.02F}, {length, 0.11F, 0.02F});
    start.box(iron(), {0.0F, 0.97F, -0.045F}, {length, 1.04F, 0.045F});
    const int bars = static_cast<int>(length / 0.27F);
    for (int bar = 0; bar <= bars; ++bar) {
        start.at({length * static_cast<float>(bar) / static_cast<float>(bars), 0.0F, 0.0F})
            .lathe(iron(), {{0.027F, 0.0F}, {0.027F, 0.98F}}, {.segments = 4, .faceted = true});
    }
}

void buildLamp(const Sculptor& foot) {
    foot.lathe(iron(), {{0.12F, 1.2F}, {0.06F, 1.6F}, {0.04F, lampHeight}, {0.0F, lampHeight + 0.25F}},
               {.segments = 8});
    foot.tube(iron(), 6, {0.022F, 0.018F}, [](float t) {
        return glm::vec3(0.35F - (0.35F * std::cos(pi * t)), 4.0F + (0.35F * std::sin(pi * t)), 0.0F);
    });
    courtyard::buildLantern(foot.at({0.7F, 4.0F, 0.0F}).scaled(1.15F), 0.05F);
}

void stringCable(const Sculptor& world, glm::vec3 from, glm::vec3 to) {
    const float span = glm::distance(from, to);
    const auto along = [&](float t) {
        return glm::mix(from, to, t) - glm::vec3(0.0F, 0.26F * span * t * (1.0F - t), 0.0F);
    };
    world.tube(iron(), 12, glm::vec2(0.014F), along);
    constexpr std::array<glm::vec3, 4> dyes{
        {{0.8F, 0.07F, 0.05F}, {0.95F, 0.62F, 0.06F}, {0.06F, 0.28F, 0.62F}, {0.92F, 0.88F, 0.8F}}};
    const auto count = static_cast<std::size_t>(span / 0.6F);
    for (std::size_t i = 1; i + 1 < count; ++i) {
        const glm::vec3 left = along(static_cast<float>(i) / static_cast<float>(count));
        const glm::vec3 right = along((static_cast<float>(i) + 0.75F) / static_cast<float>(count));
        const float flutter = std::sin(2.1F * static_cast<float>(i));
        world.face({finishes().fabric, dyes.at(i % dyes.size())},
                   {left, right, (0.5F * (left + right)) + glm::vec3(0.04F, -0.5F, 0.05F * flutter)});
    }
}

void growPlaneTree(const Sculptor& foot, float trunkHeight, int sprigsPerBough, Random& random) {
    const Paint bark(palette().limestone, {0.34F, 0.27F, 0.19F});
    foot.lathe(palette().limestone, {{0.85F, 0.0F}, {0.85F, 0.2F}, {0.7F, 0.2F}, {0.7F, 0.1F}});
    foot.lathe({palette().clay, glm::vec3(0.2F)}, {{0.7F, 0.1F}, {0.0F, 0.16F}});
    const glm::vec3 fork(0.15F, trunkHeight, 0.0F);
    foot.tube(bark, 5, {0.24F, 0.16F}, [&](float t) { return fork * glm::vec3(t * t, t, t); });
    constexpr int boughs = 7;
    for (int bough = 0; bough < boughs; ++bough) {
        const glm::vec2 out = unitCircle(tau * static_cast<float>(bough) / (boughs - 1)) * (bough == 0 ? 0.1F : 1.55F);
        const glm::vec3 reach(out.x, bough == 0 ? 3.3F : random.between(1.5F, 2.4F), out.y);
        foot.tube(bark, 3, {0.11F, 0.03F},
                  [&](float t) { return fork + reach * glm::vec3(t * (1.0F + t) / 2.0F, t, t); });
        procedural::growCanopy(
            foot, {.center = fork + reach, .radii = {1.15F, 0.85F, 1.15F}, .sprigs = sprigsPerBough, .sprigSize = 0.8F},
            random);
    }
}

void buildTerraceFloor(const Sculptor& world) {
    const std::array<glm::vec3, 4> outline{{{railingLine - 0.35F, 0.0F, terraceStart},
                                            {houseLine + 9.5F, 0.0F, terraceStart},
                                            {houseLine + 9.5F, 0.0F, terraceEnd - 9.0F},
                                            {railingLine - 0.35F, 0.0F, terraceEnd - 9.0F}}};
    world.face(finishes().flagstones, {outline[0], outline[1], outline[2], outline[3]});
    const auto sunk = [](glm::vec3 top) { return glm::vec3(top.x, groundLevel({top.x, top.z}) - 3.0F, top.z); };
    for (std::size_t side = 0; side < outline.size(); ++side) {
        const glm::vec3 from = outline.at(side);
        const glm::vec3 to = outline.at((side + 1) % outline.size());
        world.face(finishes().rampart, {from, sunk(from), sunk(to), to});
    }
}

void buildTerraceStretch(const Sculptor& world, int stretch, Random& random) {
    const float start = terraceStart - 2.0F - (3.0F * frontBay * static_cast<float>(stretch));
    if (stretch < std::ssize(row)) {
        buildTownHouse(world.at({houseLine, 0.0F, start}).turned(-90.0F), row.at(static_cast<std::size_t>(stretch)),
                       random);
    } else {
        buildBellTower(world.at({2.6F, 0.0F, terraceEnd - 4.0F}), 2.3F, 17.0F);
    }
    // Five panels for every two houses, and the rest beside the tower.
    const int end = stretch + 1 < terraceStretches ? ((5 * stretch) + 6) / 2 : 19;
    for (int pier = ((5 * stretch) + 1) / 2; pier < end; ++pier) {
        buildPanel(world, pier);
    }
    if (stretch == 0) {
        // Rooted below the terrace and out of the first view, which shows its shadow.
        const glm::vec2 root(-7.0F, 3.6F);
        growPlaneTree(onGround(world, root).at({0.0F, -1.0F, 0.0F}), 5.4F - groundLevel(root), 44, random);
    } else if (stretch == 2) {
        const Sculptor tub = world.at({-3.1F, 0.0F, -11.5F});
        procedural::growOrangeTree(tub.at({0.0F, courtyard::buildPot(tub, 0.45F, palette().clay), 0.0F}).scaled(0.8F),
                                   random);
        courtyard::buildBench(world.at({-2.9F, 0.0F, -8.2F}).turned(90.0F));
    } else if (stretch == 3) {
        growPlaneTree(world.at({-2.2F, 0.0F, -24.0F}), 3.0F, 80, random);
    }
}

} // namespace vitrine::town
