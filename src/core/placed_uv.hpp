#pragma once

#include "core/model.hpp"

namespace vitrine {

/// Where a vertex lies in one of a material's maps, for renderers that have one set of UVs and no transforms.
[[nodiscard]] inline glm::vec2 placedUv(const Mesh& mesh, std::size_t vertex, const MapPlacement& placement) {
    if (placement.uvSet == UvSet::First) {
        return placement.transform * glm::vec3(mesh.vertices[vertex].uv, 1.0F);
    }
    return placement.transform * glm::vec3(mesh.secondUvs.empty() ? glm::vec2(0.0F) : mesh.secondUvs[vertex], 1.0F);
}

} // namespace vitrine
