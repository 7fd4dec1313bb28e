#pragma once

#include "core/model.hpp"

#include <map>
#include <span>

namespace vitrine::geometry {

/// Gathers indexed meshes into one model, in time that is linear in their size. Unlike buildModel, it changes no vertex
/// and drops no triangle.
class ModelMerger {
public:
    /// The model gets those of the materials that are used. They must outlive this.
    explicit ModelMerger(std::span<const Material> materials) : materials_(materials) {}

    /// Makes room for that many in all.
    void reserve(std::size_t vertices) { vertexRoom_ = vertices; }

    /// Where only some of the meshes have a stream, the others get its default.
    void add(Mesh mesh, std::uint32_t material);

    /// Orders each material's triangles into compact submeshes.
    [[nodiscard]] Model finish() &&;

private:
    std::span<const Material> materials_;
    Mesh mesh_; ///< Without indices.
    std::size_t vertexRoom_ = 0;
    std::map<std::uint32_t, std::vector<std::uint32_t>> indicesByMaterial_;
};

/// Appends one mesh's vertices to another's, with all their streams.
void appendVertices(Mesh& to, const Mesh& from);

} // namespace vitrine::geometry
