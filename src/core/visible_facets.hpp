#pragma once

#include "core/sampling.hpp"

namespace vitrine {

/// A normal of GGX's microfacets in proportion to its area as the eye sees it (Dupuy and Benyoub 2023). +Z is the
/// surface's normal.
[[nodiscard]] inline glm::vec3 visibleFacet(glm::vec3 toEye, float alpha, glm::vec2 unit) {
    const glm::vec3 stretch(alpha, alpha, 1.0F);
    const glm::vec3 eye = glm::normalize(toEye * stretch);
    const float height = glm::mix(1.0F, -eye.z, unit.x);
    const glm::vec3 onCap(unitCircle(tau * unit.y) * std::sqrt(std::max(1.0F - (height * height), 0.0F)), height);
    return glm::normalize((onCap + eye) * stretch);
}

} // namespace vitrine
