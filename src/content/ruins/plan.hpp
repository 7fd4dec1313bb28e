#pragma once

#include "content/procedural/palette.hpp"
#include "core/sampling.hpp"

/// The parts of the ruins. A wall runs along +X from the origin; anything else stands on the origin.
namespace vitrine::ruins {

using procedural::Paint;
using procedural::palette;
using procedural::Sculptor;
using procedural::TiledMaterial;

// finishes.cpp
struct Materials {
    TiledMaterial turf;
    TiledMaterial stone;
    TiledMaterial core; ///< Plain and dark, for the inside of a wall.
    TiledMaterial rock;
    TiledMaterial grass;
    TiledMaterial embers;
};
/// Baked on first use.
[[nodiscard]] const Materials& finishes();

// land.cpp
[[nodiscard]] float groundLevel(glm::vec2 place);
[[nodiscard]] Sculptor onGround(const Sculptor& world, glm::vec2 place);
void buildRock(const Sculptor& sculptor, glm::vec3 radii, Random& random);
void buildLand(const Sculptor& world, Random& random);

// stonework.cpp
struct Opening {
    float center = 0.0F;
    float radius = 1.0F;
    float sill = 0.0F;
    float springing = 2.0F; ///< The height at which its arch starts.
};
struct Wall {
    float length = 1.0F;
    std::vector<float> skyline; ///< Its height at even steps from end to end.
    std::vector<Opening> openings;
    float course = 0.42F;
};
void buildWall(const Sculptor& sculptor, const Wall& wall, Random& random);
/// Stacked drums, with a capital if it is whole.
void buildPillar(const Sculptor& sculptor, int drums, Random& random);
void buildDrum(const Sculptor& sculptor, float radius, float height, Random& random);
void buildBlock(const Sculptor& sculptor, glm::vec3 low, glm::vec3 high, Random& random);
void buildPavement(const Sculptor& world, Random& random);
inline constexpr int wholePillar = 5;
inline constexpr float pillarHeight = 4.75F;

} // namespace vitrine::ruins
