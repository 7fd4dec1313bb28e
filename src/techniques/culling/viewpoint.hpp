#pragma once

#include "gpu/view.hpp"
#include "techniques/culling/object_table.hpp"

#include <array>

namespace vitrine::culling {

/// Planes with unit normals that point inwards: the four sides, and the plane of the eye.
struct Frustum {
    enum class Overlap { Outside, Partly, Inside };

    /// A pixel wider than the view on each side, for jitter and for the rasteriser's rounding.
    [[nodiscard]] static Frustum of(const View& view);

    [[nodiscard]] Overlap overlap(const Bounds& box) const {
        const glm::vec3 center = box.center();
        const glm::vec3 reach = 0.5F * box.extent();
        bool inside = true;
        for (const glm::vec4 plane : planes) {
            const float height = glm::dot(glm::vec3(plane), center) + plane.w;
            const float radius = glm::dot(glm::abs(glm::vec3(plane)), reach);
            if (height < -radius) {
                return Overlap::Outside;
            }
            inside = inside && height >= radius;
        }
        return inside ? Overlap::Inside : Overlap::Partly;
    }
    [[nodiscard]] bool touches(const Bounds& box) const { return overlap(box) != Overlap::Outside; }

    std::array<glm::vec4, 5> planes{}; ///< As they start, all space is inside.
};

/// Where objects are seen from, and how coarse they may be.
struct Viewpoint {
    /// `pixelError` is how far a level of detail may stray, in pixels at the middle of the view.
    [[nodiscard]] static Viewpoint of(const View& view, float pixelError);

    /// Adds the coarsest level of an object that is good enough, unless nothing is left of it.
    void select(const ObjectTable& table, std::uint32_t object, std::vector<Draw>& draws) const;

    /// The same for each object of a node that touches the frustum, the nearer half of every node first.
    void collect(const ObjectTable& table, const geometry::BvhNode& node, std::vector<Draw>& draws) const;

    Frustum frustum;
    glm::vec3 eye{0.0F};
    float errorSlope = 0.0F; ///< The error allowed for each unit of distance.
    float errorFloor = 0.0F; ///< Allowed at any distance, for parallel projections.
    float smallest = 0.0F;   ///< Objects under this size are left out, unless they are parts of a larger surface.
};

} // namespace vitrine::culling
