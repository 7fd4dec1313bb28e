#pragma once

#include "core/model.hpp"
#include "io/model/assimp/importer.hpp"

/// From Assimp's polygons to indexed triangles. Errors are InputErrors.
namespace vitrine::io::assimp {

/// Where a triangle's corner comes from in a mesh.
struct Corner {
    std::uint32_t vertex = 0;
    std::uint32_t face = 0;
    std::uint32_t place = 0; ///< Among the corners of all faces.
};

/// Three for each triangle. Polygons may be concave, those with no area are kept, and points and lines give none.
[[nodiscard]] std::vector<Corner> triangulatedCorners(const aiMesh& mesh);

/// Its normal is zero if the mesh has no usable one.
[[nodiscard]] Vertex vertexOf(const aiMesh& mesh, std::uint32_t index);

/// Throws for one that is not a number, or beyond the limit.
[[nodiscard]] glm::vec3 positionOf(const aiVector3D& point);

/// Of unit length, or zero.
[[nodiscard]] glm::vec3 directionOf(const aiVector3D& vector);

/// Zero for one that is not a number.
[[nodiscard]] glm::vec2 uvOf(glm::vec2 stored);

/// As a Vertex holds it, from sRGB fractions. White for one that is not a number.
[[nodiscard]] glm::u8vec4 vertexColorOf(glm::vec3 srgb);

/// Indexes a triangle soup, sharing the corners that agree in everything. Returns a corner for each vertex that is
/// left. Corners with different `kinds`, if those are given, stay apart.
std::vector<std::uint32_t> weld(Mesh& soup, std::span<const std::uint32_t> kinds = {});

} // namespace vitrine::io::assimp
