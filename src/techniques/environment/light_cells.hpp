#pragma once

#include "core/panorama.hpp"

namespace vitrine::environment {

/// All the light from the directions that are nearer to this one than to any other.
struct LightCell {
    glm::vec3 toward{0.0F, 1.0F, 0.0F};
    glm::vec3 irradiance{0.0F};
    float spread = 0.0F; ///< The radius, in radians, of an even disc that is as wide.
};

/// Draws directions in proportion to luminance at Hammersley's points, then evens them out by rounds of Lloyd's
/// relaxation, weighted by luminance (Barsi et al. 2005). The cells' light adds up to the panorama's.
[[nodiscard]] std::vector<LightCell> lightCellsOf(const Panorama& panorama, int count, int relaxation);

/// The panorama with the cells' borders and centres drawn in. Four channels.
[[nodiscard]] FloatImage drawLightCells(const Panorama& panorama, std::span<const LightCell> cells);

} // namespace vitrine::environment
