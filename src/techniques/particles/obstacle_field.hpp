#pragma once

#include "core/model.hpp"
#include "gl/texture.hpp"

namespace vitrine::particles {

/// The way to the nearest surface from each cell of a grid. Meshes need not be closed. Making one needs no GL.
class ObstacleField {
public:
    /// Covers `region` with cubic cells, 64 along its longest side.
    ObstacleField(const Mesh& mesh, const Bounds& region);

    [[nodiscard]] Bounds bounds() const { return {corner_, corner_ + cellWidth_ * glm::vec3(cells_)}; }
    [[nodiscard]] float cellWidth() const { return cellWidth_; }
    /// From the middle of the cell that holds a point.
    [[nodiscard]] float distanceAt(glm::vec3 point) const;

    /// The vector from the nearest surface, and its length, in cells. Uploaded on first use.
    [[nodiscard]] const gl::Texture& texture();

private:
    void markTriangle(glm::vec3 a, glm::vec3 b, glm::vec3 c);
    void sweep(int direction);
    void offer(glm::ivec3 cell, glm::vec3 fromSurface);
    [[nodiscard]] bool holds(glm::ivec3 cell) const;
    [[nodiscard]] std::size_t indexOf(glm::ivec3 cell) const;

    glm::vec3 corner_;
    float cellWidth_;
    glm::ivec3 cells_;
    std::vector<glm::vec4> nearest_;
    gl::Texture texture_;
};

} // namespace vitrine::particles
