#include "techniques/particles/obstacle_field.hpp"

#include "geometry/normals.hpp"

namespace vitrine::particles {
namespace {

constexpr int longestSide = 64;
/// In cells: farther than any surface in the grid can be.
constexpr float unreached = 4.0F * longestSide;

float largestOf(glm::vec3 values) {
    return std::max({values.x, values.y, values.z});
}

} // namespace

ObstacleField::ObstacleField(const Mesh& mesh, const Bounds& region)
    : corner_(region.min),
      cellWidth_(largestOf(region.extent()) / longestSide),
      cells_(glm::max(glm::ceil(region.extent() / cellWidth_), 1.0F)),
      nearest_(indexOf(cells_ - 1) + 1, glm::vec4(0.0F, unreached, 0.0F, unreached)) {
    const auto cornerAt = [&](std::size_t index) {
        return (mesh.vertices[mesh.indices[index]].position - corner_) / cellWidth_;
    };
    for (std::size_t index = 0; index < mesh.indices.size(); index += 3) {
        markTriangle(cornerAt(index), cornerAt(index + 1), cornerAt(index + 2));
    }
    // Each cell takes its neighbours' nearest point if that is nearer than its own (Danielsson 1980).
    for (const int direction : {1, -1, 1, -1}) {
        sweep(direction);
    }
}

void ObstacleField::markTriangle(glm::vec3 a, glm::vec3 b, glm::vec3 c) {
    const glm::vec3 low = glm::min(a, glm::min(b, c));
    const glm::vec3 high = glm::max(a, glm::max(b, c));
    if (largestOf(-high) > 0.0F || largestOf(low - glm::vec3(cells_)) > 0.0F) {
        return;
    }
    // Halving the longest edge also keeps a long, thin triangle to few pieces.
    const glm::vec3 edges(glm::distance(a, b), glm::distance(b, c), glm::distance(c, a));
    if (const float longest = largestOf(edges); longest < 0.6F) {
        const glm::vec3 point = (a + b + c) / 3.0F;
        if (const glm::ivec3 cell(glm::floor(point)); holds(cell)) {
            // The foot of the perpendicular gives a flat surface its true normal, if the piece lies under the cell's
            // middle.
            const glm::vec3 fromPoint = glm::vec3(cell) + 0.5F - point;
            const glm::vec3 normal = geometry::faceNormal(a, b, c);
            const glm::vec3 fromPlane = normal * glm::dot(normal, fromPoint);
            offer(cell, glm::distance(fromPoint, fromPlane) < 0.4F ? fromPlane : fromPoint);
        }
    } else if (longest == edges.x) {
        markTriangle(a, 0.5F * (a + b), c);
        markTriangle(0.5F * (a + b), b, c);
    } else {
        markTriangle(b, c, a);
    }
}

void ObstacleField::sweep(int direction) {
    const int count = static_cast<int>(nearest_.size());
    for (int step = 0; step < count; ++step) {
        const int index = direction > 0 ? step : count - 1 - step;
        const glm::ivec3 cell(index % cells_.x, index / cells_.x % cells_.y, index / (cells_.x * cells_.y));
        for (int axis = 0; axis < 3; ++axis) {
            glm::ivec3 back(0);
            back[axis] = direction;
            if (holds(cell - back)) {
                offer(cell, glm::vec3(nearest_[indexOf(cell - back)]) + glm::vec3(back));
            }
        }
    }
}

void ObstacleField::offer(glm::ivec3 cell, glm::vec3 fromSurface) {
    glm::vec4& known = nearest_[indexOf(cell)];
    if (const float distance = glm::length(fromSurface); distance < known.w) {
        known = {fromSurface, distance};
    }
}

bool ObstacleField::holds(glm::ivec3 cell) const {
    return glm::clamp(cell, glm::ivec3(0), cells_ - 1) == cell;
}

std::size_t ObstacleField::indexOf(glm::ivec3 cell) const {
    const int index = cell.x + (cells_.x * (cell.y + (cells_.y * cell.z)));
    return static_cast<std::size_t>(index);
}

float ObstacleField::distanceAt(glm::vec3 point) const {
    const glm::ivec3 cell(glm::clamp((point - corner_) / cellWidth_, glm::vec3(0.0F), glm::vec3(cells_ - 1)));
    return cellWidth_ * nearest_[indexOf(cell)].w;
}

const gl::Texture& ObstacleField::texture() {
    if (texture_.ensure({.format = gl::Format::Rgba16F,
                         .size = {cells_.x, cells_.y},
                         .filter = gl::Filter::Linear,
                         .slices = cells_.z})) {
        texture_.uploadVolume({&nearest_.front().x, 4 * nearest_.size()});
    }
    return texture_;
}

} // namespace vitrine::particles
