#pragma once

#include "core/model.hpp"
#include "techniques/displacement/relief.hpp"

namespace vitrine::displacement {

/// One straight piece of a rod.
struct RodPiece {
    glm::vec4 from;
    glm::vec4 to;

    /// The point of the axis, with its radius, that is nearest along the axes on which `weights` is 1.
    [[nodiscard]] glm::vec4 nearestTo(glm::vec3 point, glm::vec3 weights = glm::vec3(1.0F)) const {
        const glm::vec3 axis = weights * glm::vec3(to - from);
        const float along = glm::dot(point - glm::vec3(from), axis) / std::max(glm::dot(axis, axis), 1e-12F);
        return glm::mix(from, to, std::clamp(along, 0.0F, 1.0F));
    }

    [[nodiscard]] Bounds bounds(float margin) const {
        const float reach = std::max(from.w, to.w) + margin;
        return {glm::vec3(glm::min(from, to)) - reach, glm::vec3(glm::max(from, to)) + reach};
    }
};

[[nodiscard]] std::vector<RodPiece> piecesOf(const std::vector<Rod>& rods);

/// Calls `visit(cell, its middle)` for the cells of a grid over the tile that lie under a box. They wrap around.
template <class Visit>
void forEachCellUnder(const Bounds& box, glm::ivec2 cells, glm::vec2 tileSize, const Visit& visit) {
    const glm::vec2 width = tileSize / glm::vec2(cells);
    const glm::ivec2 first(glm::floor(glm::vec2(box.min) / width));
    const glm::ivec2 last(glm::floor(glm::vec2(box.max) / width));
    for (int y = first.y; y <= last.y; ++y) {
        for (int x = first.x; x <= last.x; ++x) {
            visit((glm::ivec2(x, y) % cells + cells) % cells, (glm::vec2(x, y) + 0.5F) * width);
        }
    }
}

/// Adds the rods of all a panel's tiles to a mesh, as tubes with round ends in the world.
void addRods(Mesh& mesh, const Panel& panel, float heightScale);

} // namespace vitrine::displacement
