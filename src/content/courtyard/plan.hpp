#pragma once

#include "content/procedural/palette.hpp"
#include "core/sampling.hpp"

/// The courtyard's dimensions and parts. A wing is built facing +Z with its front along X through the origin;
/// a prop stands on the origin.
namespace vitrine::courtyard {

using procedural::Paint;
using procedural::palette;
using procedural::Sculptor;

inline constexpr int bays = 5;
inline constexpr float bayWidth = 2.8F;
inline constexpr float halfCourt = 0.5F * bays * bayWidth;
inline constexpr float walkDepth = 3.0F;
inline constexpr float walkLevel = 0.3F;
inline constexpr float galleryLevel = 4.85F;
inline constexpr float railLevel = galleryLevel + 0.92F;
inline constexpr float eavesLevel = 7.7F;

// courtyard.cpp
void buildCourtyard(const Sculptor& court);

// masonry.cpp
struct Arch {
    float radius = 1.0F;
    float ringWidth = 0.3F;
    float halfDepth = 0.25F;
    int stones = 13;
    bool striped = false;
};
/// Wedge stones around the origin, which is the middle of the springing line.
void buildArchRing(const Sculptor& sculptor, const Arch& arch, Random& random);
/// The wall above the springing line, with a half circle cut out of it.
void buildSpandrel(const Sculptor& sculptor, const Paint& paint, float radius, glm::vec3 halfWidthHeightDepth);
void buildColumn(const Sculptor& sculptor, float height, float radius, bool fluted);
/// Stepped mouldings on corbels, from -halfLength to halfLength, with their top at the origin.
void buildCornice(const Sculptor& sculptor, float halfLength);
/// Barrel tiles on rafters, rising from eaves along X towards -Z.
void buildRoof(const Sculptor& sculptor, float halfLength, float depth);

// joinery.cpp
void buildDoor(const Sculptor& sculptor, Random& random);
void buildWindow(const Sculptor& sculptor, glm::vec3 shutterTint, Random& random);
void buildBench(const Sculptor& sculptor);
/// Hangs below the origin.
void buildLantern(const Sculptor& sculptor, float chainLength);

// arcade.cpp, hall.cpp
void buildArcade(const Sculptor& wing, Random& random);
void buildHall(const Sculptor& wing, Random& random);

// fountain.cpp
void buildFountain(const Sculptor& sculptor);

// pottery.cpp
/// Returns the height of its soil.
float buildPot(const Sculptor& sculptor, float radius, const Paint& paint);
void buildJar(const Sculptor& sculptor, float height, const Paint& paint);
void buildFlowerPot(const Sculptor& sculptor, float radius, Random& random);

// drapery.cpp
/// Thrown over a rail that runs along X through the origin.
void buildHanging(const Sculptor& sculptor, glm::vec2 size, glm::vec3 tint, Random& random);
/// Drawn to one side of an opening and tied; `width` is negative for the right-hand side.
void buildCurtain(const Sculptor& sculptor, float width, float drop, glm::vec3 tint);

} // namespace vitrine::courtyard
