#pragma once

#include <glm/glm.hpp>

#include <array>
#include <cstdint>
#include <vector>

namespace vitrine::geometry {

/// Corners at (0, 0), (1, 0), (1, 1) and (0, 1) of the face's own square: counter-clockwise from outside.
using Quad = std::array<std::uint32_t, 4>;

struct QuadMesh {
    std::vector<glm::vec3> points;
    std::vector<Quad> quads;
};

/// One step of Catmull and Clark's (1978) subdivision of a closed mesh. Old points keep their numbers. The quarter at
/// (i, j) of face f becomes face 4f + i + 2j, and lies the same way round.
[[nodiscard]] QuadMesh subdivided(const QuadMesh& mesh);

/// The four control points of a bicubic Bezier patch that are nearest to one of its corners.
struct BezierCorner {
    glm::vec3 point{0.0F};
    glm::vec3 ahead{0.0F};  ///< On the edge to the next corner.
    glm::vec3 behind{0.0F}; ///< On the edge to the one before.
    glm::vec3 inner{0.0F};
};

/// A bicubic patch for each face of a closed mesh (Loop and Schaefer 2008). It is the limit surface where four faces
/// meet at each corner; elsewhere its corners are on the limit. Neighbours' shared points are equal in every bit.
[[nodiscard]] std::vector<std::array<BezierCorner, 4>> limitPatchesOf(const QuadMesh& mesh);

} // namespace vitrine::geometry
