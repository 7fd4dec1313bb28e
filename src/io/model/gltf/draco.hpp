#pragma once

#include "io/model/gltf/document.hpp"

#include <memory>

namespace draco {
class Mesh;
}

namespace vitrine::io::gltf {

/// A primitive as KHR_draco_mesh_compression holds it. All calls throw InputError.
class DracoMesh {
public:
    /// Refuses, before it decodes, data that claims more than `maxTriangles`.
    DracoMesh(std::string_view bytes, std::size_t maxTriangles);

    [[nodiscard]] std::vector<std::uint32_t> indices() const;
    /// An element for each vertex, tightly packed, of the accessor's type.
    [[nodiscard]] std::string attribute(int id, const tinygltf::Accessor& accessor) const;

private:
    std::shared_ptr<const draco::Mesh> mesh_;
};

} // namespace vitrine::io::gltf
