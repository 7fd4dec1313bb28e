#include "geometry/flat_shading.hpp"

#include "geometry/normals.hpp"

namespace vitrine::geometry {

void fillFlatNormals(Mesh& mesh) {
    mesh = {std::move(mesh.vertices), std::move(mesh.indices)};
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const std::span<std::uint32_t> corners = std::span(mesh.indices).subspan(first, 3);
        for (std::uint32_t& index : corners) {
            if (Vertex own = mesh.vertices[index]; own.normal == glm::vec3(0.0F)) {
                own.normal = faceNormal(mesh.vertices[corners[0]].position, mesh.vertices[corners[1]].position,
                                        mesh.vertices[corners[2]].position);
                index = static_cast<std::uint32_t>(mesh.vertices.size());
                mesh.vertices.push_back(own);
            }
        }
    }
    // What is left without one is not used, or lies on a triangle with no area.
    for (Vertex& vertex : mesh.vertices) {
        vertex.normal = vertex.normal == glm::vec3(0.0F) ? glm::vec3(0.0F, 1.0F, 0.0F) : vertex.normal;
    }
}

} // namespace vitrine::geometry
