#pragma once

#include "core/model.hpp"

namespace vitrine::geometry {

[[nodiscard]] inline bool isFlatShaded(const Vertex& vertex) {
    return vertex.normal == glm::vec3(0.0F);
}

/// Of the triangle that starts at an index, and always of unit length: one with no area points up.
[[nodiscard]] glm::vec3 facetNormalAt(const Mesh& mesh, std::size_t first);

/// For what needs a normal at every vertex: each corner that has none gets a vertex of its own, with its triangle's.
/// The triangles keep their order. No stream but the vertices is kept.
[[nodiscard]] Mesh withFacetNormals(const Mesh& mesh);

} // namespace vitrine::geometry
