#include "geometry/model_parts.hpp"

#include <span>

namespace vitrine::geometry {
namespace {

void appendVertex(Mesh& to, const Mesh& from, std::uint32_t index) {
    to.vertices.push_back(from.vertices[index]);
    if (!from.tangents.empty()) {
        to.tangents.push_back(from.tangents[index]);
    }
    if (!from.secondUvs.empty()) {
        to.secondUvs.push_back(from.secondUvs[index]);
    }
}

} // namespace

Model partsOf(const Model& model, const std::function<bool(const Material&)>& wanted) {
    constexpr std::uint32_t unused = ~0U;
    Model kept{.materials = model.materials, .origin = model.origin};
    std::vector<std::uint32_t> renumbered;
    for (Submesh submesh : model.parts) {
        if (!wanted(model.materials[submesh.material])) {
            continue;
        }
        renumbered.resize(model.mesh.vertices.size(), unused);
        const auto corners = std::span(model.mesh.indices).subspan(submesh.firstIndex, submesh.indexCount);
        submesh.firstIndex = static_cast<std::uint32_t>(kept.mesh.indices.size());
        for (const std::uint32_t index : corners) {
            if (renumbered[index] == unused) {
                renumbered[index] = static_cast<std::uint32_t>(kept.mesh.vertices.size());
                appendVertex(kept.mesh, model.mesh, index);
            }
            kept.mesh.indices.push_back(renumbered[index]);
        }
        kept.parts.push_back(submesh);
        kept.bounds.merge(submesh.bounds);
    }
    return kept;
}

} // namespace vitrine::geometry
