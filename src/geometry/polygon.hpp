#pragma once

#include <glm/glm.hpp>

#include <span>
#include <vector>

namespace vitrine::geometry {

/// Splits a simple polygon, convex or not, into n - 2 triangles that keep its winding. Returns indices into `outline`.
[[nodiscard]] std::vector<std::size_t> triangulate(std::span<const glm::vec3> outline);

} // namespace vitrine::geometry
