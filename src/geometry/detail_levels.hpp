#pragma once

#include "core/model.hpp"

#include <span>

namespace vitrine::geometry {

/// Triangles over some of a mesh's own vertices.
struct DetailLevel {
    std::vector<std::uint32_t> indices;
    float error = 0.0F; ///< How far it and the mesh stray from each other, measured at corners and centres of faces.
};

enum class Borders {
    Free,   ///< The mesh stands alone: any edge may go, and in the end all of it.
    Locked, ///< It is cut from a larger surface: its open edges and the seams of its texture stay.
};

/// At most `count` levels by edge collapse (Garland and Heckbert 1997): the mesh itself, then ever fewer triangles and
/// larger errors. `groups` holds the triangles of each material, which never merge with another's.
[[nodiscard]] std::vector<DetailLevel> detailLevels(std::span<const Vertex> vertices,
                                                    std::span<const std::span<const std::uint32_t>> groups,
                                                    Borders borders, std::size_t count);

} // namespace vitrine::geometry
