#pragma once

#include "content/procedural/palette.hpp"
#include "core/sampling.hpp"
#include "world/world.hpp"

/// The town's dimensions and parts. The terrace is at height 0 and runs along -Z, with its railing towards -X.
/// Places on the ground are (x, z).
namespace vitrine::town {

using procedural::Paint;
using procedural::palette;
using procedural::Sculptor;
using procedural::TiledMaterial;

inline constexpr float railingLine = -4.2F;
inline constexpr float houseLine = 5.0F;
inline constexpr float terraceStart = 12.0F;
inline constexpr float terraceEnd = -46.0F;
inline constexpr float storey = 3.1F;

inline constexpr glm::vec2 townCenter{-190.0F, -310.0F};
inline constexpr float townRadius = 500.0F;
inline constexpr float landRadius = 1300.0F;
inline constexpr glm::vec2 cathedralSite{-128.0F, -190.0F};
inline constexpr glm::vec2 citadelSite{-250.0F, -540.0F};
inline constexpr glm::vec2 millSite{-88.0F, -74.0F};

// finishes.cpp
struct Materials {
    TiledMaterial facade; ///< One storey and one window a tile.
    TiledMaterial roof;   ///< Two-sided, with v running up the slope.
    TiledMaterial land;   ///< The whole landscape, once.
    TiledMaterial crown;  ///< Foliage too far away for single leaves.
    TiledMaterial flagstones;
    TiledMaterial rampart;
    TiledMaterial stucco;
    TiledMaterial fabric; ///< Plain, thin and two-sided.
};
[[nodiscard]] const Materials& finishes();

// land.cpp
[[nodiscard]] float groundLevel(glm::vec2 place);
/// 1 among the houses, 0 in the fields.
[[nodiscard]] float builtUp(glm::vec2 place);
[[nodiscard]] Sculptor onGround(const Sculptor& world, glm::vec2 place);
void buildLand(const Sculptor& world);

// houses.cpp
struct House {
    glm::vec2 halfSize{5.0F, 4.0F}; ///< The ridge runs along the first.
    int storeys = 2;
    glm::vec3 wallTint{1.0F};
    glm::vec3 roofTint{1.0F};
    bool chimney = false;
    float footing = 2.0F * storey; ///< How far the walls go into the ground, for slopes.
};
/// A tint for a wall.
[[nodiscard]] glm::vec3 limewash(Random& random);
/// A pitched roof whose eaves are at the origin's height, with its gables.
void buildRoof(const Sculptor& eaves, glm::vec2 halfSize, const Paint& gable, glm::vec3 roofTint);
void buildHouse(const Sculptor& plot, const House& house);
/// Houses and trees on every plot of one square of the town.
void buildQuarter(const Sculptor& world, glm::vec2 corner, float side, Random& random);

// landmarks.cpp
void buildBellTower(const Sculptor& foot, float halfWidth, float height);
/// Its nave runs along X.
void buildCathedral(const Sculptor& site);
void buildLandmarks(const Sculptor& world);

// terrace.cpp
inline constexpr int terraceStretches = 7;
/// Along X from the origin, on a floor at its height.
void buildRailing(const Sculptor& start, float length);
/// Starts 1.2 m up, on a pier, with its arm along X.
void buildLamp(const Sculptor& foot);
/// A sagging cable, with pennants.
void stringCable(const Sculptor& world, glm::vec3 from, glm::vec3 to);
void growPlaneTree(const Sculptor& foot, float trunkHeight, int sprigsPerBough, Random& random);
void buildTerraceFloor(const Sculptor& world);
/// One house of the row, counted from the camera, and all that stands across from it.
void buildTerraceStretch(const Sculptor& world, int stretch, Random& random);

// instances.cpp
void addInstances(World& world);

} // namespace vitrine::town
