#pragma once

#include "techniques/environment/image_lighting.hpp"
#include "world/world.hpp"

namespace vitrine::environment {

/// The balls' materials, from left to right. Each name is on a plate in front of its ball.
namespace ball {
inline constexpr std::string_view phong = "Phong";
inline constexpr std::string_view blinnPhong = "Blinn-Phong";
inline constexpr std::string_view normalised = "Normalised";
inline constexpr std::string_view ggx = "GGX";
inline constexpr std::string_view roughMetal = "Rough metal";
inline constexpr std::string_view mirror = "Mirror";
inline constexpr std::string_view glass = "Glass";
inline constexpr std::string_view film = "Thin film";
} // namespace ball

inline constexpr float ballRadius = 0.45F;
inline constexpr std::string_view statueMaterial = "statue";

/// A round terrace with a row of balls, and a statue that turns on its pedestal.
struct Terrace {
    Terrace();

    [[nodiscard]] static Camera camera();
    void placeStandIns(double time, std::vector<StandIn>& balls) const;

    World world;
    Floor floor;
    const Material* glass = nullptr;
};

} // namespace vitrine::environment
