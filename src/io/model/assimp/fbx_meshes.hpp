#pragma once

#include "core/model.hpp"
#include "io/model/assimp/importer.hpp"

namespace vitrine::io::assimp {

/// Triangles with their second UVs, blend shapes and skin. `joints` has the joint of each of the mesh's bones, and
/// vertices that no bone moves get joint 0. Throws InputError.
[[nodiscard]] Mesh deformableMeshOf(const aiMesh& source, std::span<const std::uint32_t> joints);

/// Whether more than four bones move any vertex, so that the weakest are left out.
[[nodiscard]] bool hasMoreThanFourWeights(const aiMesh& source);

} // namespace vitrine::io::assimp
