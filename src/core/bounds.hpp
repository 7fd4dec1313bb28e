#pragma once

#include <glm/glm.hpp>

#include <limits>

namespace vitrine {

/// 0, 1 or 2. Of equal ones, the first.
[[nodiscard]] inline int longestAxisOf(glm::vec3 extent) {
    const int wider = extent.y > extent.x ? 1 : 0;
    return extent.z > extent[wider] ? 2 : wider;
}

/// An axis-aligned box. It starts empty.
struct Bounds {
    glm::vec3 min{std::numeric_limits<float>::max()};
    glm::vec3 max{std::numeric_limits<float>::lowest()};

    void include(glm::vec3 point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    /// Grows to hold another box, which must not be empty.
    void merge(const Bounds& other) {
        include(other.min);
        include(other.max);
    }

    /// The box around this one after an affine transform.
    [[nodiscard]] Bounds transformed(const glm::mat4& matrix) const {
        const glm::vec3 middle = matrix * glm::vec4(center(), 1.0F);
        const glm::vec3 reach =
            0.5F * glm::mat3(glm::abs(matrix[0]), glm::abs(matrix[1]), glm::abs(matrix[2])) * extent();
        return {middle - reach, middle + reach};
    }

    [[nodiscard]] bool empty() const { return min.x > max.x; }
    [[nodiscard]] glm::vec3 center() const { return 0.5F * (min + max); }
    [[nodiscard]] glm::vec3 extent() const { return max - min; }
    [[nodiscard]] float diagonal() const { return glm::length(extent()); }

    /// Corner 0 to 7: one bit of the index for each axis.
    [[nodiscard]] glm::vec3 corner(unsigned index) const {
        return glm::mix(min, max, glm::bvec3((index & 1U) != 0, (index & 2U) != 0, (index & 4U) != 0));
    }

    [[nodiscard]] float distanceTo(glm::vec3 point) const { return glm::distance(point, glm::clamp(point, min, max)); }
    [[nodiscard]] float farthestFrom(glm::vec3 point) const {
        return glm::length(glm::max(glm::abs(min - point), glm::abs(max - point)));
    }

    /// False only if the box lies wholly beyond one of the four side planes of a projection.
    [[nodiscard]] bool mayBeSeenBy(const glm::mat4& worldToClip) const {
        glm::vec4 furthestInside(std::numeric_limits<float>::lowest());
        for (unsigned i = 0; i < 8; ++i) {
            const glm::vec4 clip = worldToClip * glm::vec4(corner(i), 1.0F);
            furthestInside = glm::max(furthestInside, clip.w + glm::vec4(clip.x, -clip.x, clip.y, -clip.y));
        }
        return glm::all(glm::greaterThanEqual(furthestInside, glm::vec4(0.0F)));
    }
};

} // namespace vitrine
