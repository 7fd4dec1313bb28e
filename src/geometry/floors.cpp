#include "geometry/floors.hpp"

namespace vitrine::geometry {

bool hasFloor(const Model& model) {
    const glm::vec3 extent = model.bounds.extent();
    double area = 0.0;
    for (const Submesh& submesh : model.parts) {
        const bool twoSided = model.materials[submesh.material].twoSided;
        for (std::size_t first = submesh.firstIndex; first < submesh.firstIndex + submesh.indexCount; first += 3) {
            const auto corner = [&](std::size_t which) {
                return model.mesh.vertices[model.mesh.indices[first + which]].position;
            };
            const glm::dvec3 across = glm::cross(glm::dvec3(corner(1) - corner(0)), glm::dvec3(corner(2) - corner(0)));
            // A face that shows only from below is an underside, such as a car's.
            const double upward = twoSided ? std::abs(across.y) : across.y;
            const bool level = upward > 0.995 * glm::length(across);
            area += level && corner(0).y <= model.bounds.min.y + (0.2F * extent.y) ? 0.5 * upward : 0.0;
        }
    }
    return area > 0.25 * extent.x * extent.z;
}

} // namespace vitrine::geometry
