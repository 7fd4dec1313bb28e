#pragma once

#include "core/scene_graph.hpp"
#include "io/model/gltf/materials.hpp"

namespace vitrine::io::gltf {

/// Converts meshes, and holds them all together to limits::triangles.
class Meshes {
public:
    Meshes(Document& document, Materials& materials) : document_(document), materials_(materials) {}

    /// Points and lines are left out, with a warning. Throws InputError.
    [[nodiscard]] graph::Shape read(const tinygltf::Mesh& mesh);

private:
    Document& document_;
    Materials& materials_;
    std::size_t triangles_ = 0;
};

} // namespace vitrine::io::gltf
