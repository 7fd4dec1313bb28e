#pragma once

#include "core/bounds.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace vitrine::geometry {

/// A box around a run of objects.
struct BvhNode {
    Bounds bounds;
    std::uint32_t first = 0;
    std::uint32_t count = 0;
    std::uint32_t parent = 0;
    std::uint32_t children = 0; ///< The first of two neighbours. A node of one object has none.
};

/// A binary tree that goes down to single objects; each method chooses the size at which a node is a leaf to it.
struct Bvh {
    std::vector<BvhNode> nodes;       ///< The root is first.
    std::vector<std::uint32_t> order; ///< The boxes as a depth-first walk meets them. Nodes count in this order.
};

/// Where the builder looks for a split.
enum class SplitSearch {
    WidestAxis,
    /// Along all three axes, and by size: large objects such as walls spoil the box of any group that is made by place.
    Thorough,
};

/// Splits by the surface area heuristic (Goldsmith and Salmon 1987), in bins (Wald 2007).
[[nodiscard]] Bvh buildBvh(std::span<const Bounds> boxes, SplitSearch search = SplitSearch::WidestAxis);

/// The largest nodes that have at most `size` objects, in their objects' order.
[[nodiscard]] std::vector<std::uint32_t> leavesOf(std::span<const BvhNode> nodes, std::uint32_t size);

[[nodiscard]] inline float surfaceOf(const Bounds& bounds) {
    const glm::vec3 extent = bounds.extent();
    return 2.0F * glm::dot(extent, glm::vec3(extent.y, extent.z, extent.x));
}

inline void enclose(Bounds& whole, const Bounds& part) {
    whole.min = glm::min(whole.min, part.min);
    whole.max = glm::max(whole.max, part.max);
}

} // namespace vitrine::geometry
