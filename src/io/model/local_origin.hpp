#pragma once

#include <glm/glm.hpp>

#include <cmath>

namespace vitrine::io {

/// The centre, in round figures, of bounds so far out that floats would lose over five bits of their shape. Otherwise
/// zero.
[[nodiscard]] inline glm::dvec3 localOriginOf(glm::dvec3 least, glm::dvec3 greatest) {
    const double size = glm::distance(least, greatest);
    const glm::dvec3 centre = 0.5 * (least + greatest);
    if (!(size > 1e-30) || glm::length(centre) < 32.0 * size) {
        return glm::dvec3(0.0);
    }
    const double unit = std::exp2(std::floor(std::log2(size)));
    return glm::round(centre / unit) * unit;
}

} // namespace vitrine::io
