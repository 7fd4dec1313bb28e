#pragma once

#include "content/fairground/fairground.hpp"
#include "content/procedural/palette.hpp"
#include "content/procedural/plants.hpp"

/// The fair's parts.
namespace vitrine::fairground {

using procedural::Paint;
using procedural::palette;
using procedural::Sculptor;
using procedural::TiledMaterial;

inline constexpr float seaLevel = -2.2F;
inline constexpr glm::vec3 upward(0.0F, 1.0F, 0.0F);
inline constexpr glm::vec3 sideways(1.0F, 0.0F, 0.0F);
inline constexpr glm::vec3 forward(0.0F, 0.0F, 1.0F);

inline constexpr glm::vec3 cream(0.9F, 0.84F, 0.7F);
inline constexpr glm::vec3 scarlet(0.7F, 0.04F, 0.03F);
inline constexpr glm::vec3 teal(0.02F, 0.3F, 0.34F);
inline constexpr glm::vec3 navy(0.02F, 0.07F, 0.26F);
inline constexpr glm::vec3 saffron(0.92F, 0.5F, 0.04F);
inline constexpr glm::vec3 iron(0.015F, 0.02F, 0.025F);
inline constexpr std::array<glm::vec3, 4> liveries{scarlet, teal, saffron, navy};

// finishes.cpp
struct Materials {
    TiledMaterial deck;
    TiledMaterial sea;
    TiledMaterial gingham;
    TiledMaterial canvas; ///< Two-sided, and lets the sun through.
    TiledMaterial brass;
    TiledMaterial wornBrass;
    TiledMaterial cable;
    std::array<TiledMaterial, 4> litBulbs;
};
[[nodiscard]] const Materials& finishes();

// workshop.cpp
/// One rigid body while it is built.
class Workshop {
public:
    explicit Workshop(Hour hour) : hour_(hour) {}

    /// A wire between two points of `frame`, which hangs `sag` below the straight line.
    void stretch(const Sculptor& frame, glm::vec3 from, glm::vec3 to, float radius, glm::vec3 color, float sag = 0.0F);
    /// A wire with bulbs on it, or with flags.
    void hangLights(glm::vec3 from, glm::vec3 to, float sag, int bulbs);
    void hangBunting(glm::vec3 from, glm::vec3 to, float sag, int flags);
    /// Any whole number picks a colour; most give warm white.
    void fitBulb(const Sculptor& socket, float radius, int color, int segments = 5) const;

    Sculptor sculptor;
    std::vector<Cable> cables;

private:
    Hour hour_;
};
void buildRod(const Sculptor& sculptor, const Paint& paint, glm::vec3 from, glm::vec3 to, glm::vec2 radii,
              int sides = 5);
void buildBall(const Sculptor& sculptor, const Paint& paint, int segments);
/// A pointed roof in stripes, with a scalloped hem, whose eaves lie at the origin.
void buildCanopy(const Sculptor& sculptor, glm::vec2 radiusAndHeight, int gores, glm::vec3 stripe);

// pier.cpp
void buildPier(Workshop& shop);

// coast.cpp
void buildCoast(Workshop& shop);
void buildYacht(Workshop& shop, glm::vec3 hull, bool underSail);

// rides.cpp
inline constexpr float wheelRadius = 9.0F;
inline constexpr float hubHeight = 11.2F;
inline constexpr int wheelCabins = 12;
void buildCarousel(Workshop& shop);
/// About the origin, in the XY plane.
void buildWheel(Workshop& shop);
void buildWheelStand(Workshop& shop, const Sculptor& site);
/// Hangs below the origin.
void buildCabin(Workshop& shop, glm::vec3 livery);

// cafe.cpp
inline constexpr glm::vec3 pinwheelHub = tableTop + glm::vec3(0.27F, 0.36F, 0.12F);
void buildCafe(Workshop& shop);
/// About the origin, facing +Z.
void buildPinwheel(Workshop& shop);

} // namespace vitrine::fairground
