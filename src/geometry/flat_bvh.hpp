#pragma once

#include "core/model.hpp"

namespace vitrine::geometry {

/// A bounding volume hierarchy laid out for shaders/common/tracer.glsl, in a grid of 16-bit coordinates.
struct FlatBvh {
    static constexpr std::uint32_t leafBit = 1U << 31U;
    static constexpr std::uint32_t pairedBit = 1U << 30U;
    static constexpr int coverageCells = 13;

    /// A triangle, or two that make a parallelogram.
    struct Face {
        std::array<glm::vec4, 3> toUnit{}; ///< Rows that give a point's place along two edges, and its height above.
        glm::uvec3 coverage{~0U};          ///< A bit for each of the 91 cells of a triangle: 0 is a hole.
        std::uint32_t albedo = 0;          ///< The square root of its mean colour, in bytes.
    };

    /// Needs no GL.
    explicit FlatBvh(const Model& model);

    glm::vec3 corner{0.0F};
    float toGrid = 1.0F;
    float sceneSize = 1.0F;
    bool hasCutouts = false;
    /// Depth first. X, Y and Z hold a box's low and high ends; W holds a leaf's face, or the node to go to on a miss.
    std::vector<glm::uvec4> nodes;
    /// Those before this hold the faces that lie in the sides of the model's box, such as a room's walls. They cannot
    /// come between two points inside it.
    int firstInnerNode = 0;
    Bounds inside; ///< In the grid.
    std::vector<Face> faces;
};

} // namespace vitrine::geometry
