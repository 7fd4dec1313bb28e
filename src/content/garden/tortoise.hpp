#pragma once

#include "techniques/displacement/figure_baker.hpp"

/// A giant tortoise, in metres, that walks along +X on the plane Y = 0.
namespace vitrine::displacement::garden {

/// Half the length and width of the shell.
inline const glm::vec2 shellRadii(0.47F, 0.36F);
/// Where the soles are, in X and Z.
inline const std::array<glm::vec2, 4> footprints{{{0.52F, 0.35F}, {0.42F, -0.38F}, {-0.33F, 0.36F}, {-0.46F, -0.33F}}};

/// Its traits are how much of a point is shell, how much is head, and how much is leg.
[[nodiscard]] Cage tortoiseCage();

/// With the scutes, scales and face as displacement.
[[nodiscard]] PatchSurface tortoise(const glm::mat4& placement);

} // namespace vitrine::displacement::garden
