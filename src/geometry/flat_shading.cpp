#include "geometry/flat_shading.hpp"

#include "geometry/normals.hpp"

namespace vitrine::geometry {

glm::vec3 facetNormalAt(const Mesh& mesh, std::size_t first) {
    const auto corner = [&](std::size_t step) { return mesh.vertices[mesh.indices[first + step]].position; };
    const glm::vec3 normal = faceNormal(corner(0), corner(1), corner(2));
    return normal == glm::vec3(0.0F) ? glm::vec3(0.0F, 1.0F, 0.0F) : normal;
}

Mesh withFacetNormals(const Mesh& mesh) {
    Mesh result;
    std::vector<std::uint32_t> moved(mesh.vertices.size());
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        if (!isFlatShaded(mesh.vertices[i])) {
            moved[i] = static_cast<std::uint32_t>(result.vertices.size());
            result.vertices.push_back(mesh.vertices[i]);
        }
    }
    for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
        const Vertex& vertex = mesh.vertices[mesh.indices[i]];
        if (isFlatShaded(vertex)) {
            result.indices.push_back(static_cast<std::uint32_t>(result.vertices.size()));
            result.vertices.push_back({vertex.position, facetNormalAt(mesh, i - (i % 3)), vertex.uv, vertex.color});
        } else {
            result.indices.push_back(moved[mesh.indices[i]]);
        }
    }
    return result;
}

} // namespace vitrine::geometry
