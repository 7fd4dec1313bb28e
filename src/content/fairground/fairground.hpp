#pragma once

#include "world/world.hpp"

/// A built-in set full of thin and moving things: a fair on a pier, in metres. The sea lies towards -X and -Z.
namespace vitrine::fairground {

enum class Hour {
    Day,
    Dusk, ///< The bulbs are lit.
};

/// A straight piece of wire, in the space of the body that it belongs to.
struct Cable {
    glm::vec3 from{0.0F};
    float radius = 0.01F;
    glm::vec3 to{0.0F};
    glm::vec3 color{0.0F};
};

/// The material of the rods that stand for the cables in the set's models.
inline constexpr std::string_view cableMaterial = "cable";

/// The middle of the top of the cafe's table, and the foot of the carousel.
inline constexpr glm::vec3 tableTop{-3.2F, 0.76F, 1.5F};
inline constexpr glm::vec3 carouselSite{5.5F, 0.0F, -10.0F};

/// The pier and its rides, without the sea around them.
inline constexpr Bounds pier{{-8.0F, -1.0F, -36.0F}, {16.0F, 22.0F, 9.0F}};

struct Fair {
    World world; ///< Its first instance is the carousel.
    /// Those that stand still, and then those of each instance.
    std::vector<std::vector<Cable>> cables;
};

[[nodiscard]] Fair open(Hour hour);

} // namespace vitrine::fairground
