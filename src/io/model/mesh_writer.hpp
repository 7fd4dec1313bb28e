#pragma once

#include "core/model.hpp"

#include <filesystem>

namespace vitrine::io {

/// Throws FileError unless writeMesh knows the file's extension.
void requireMeshFormat(const std::filesystem::path& file);

/// Writes positions, normals and triangles as .obj, binary .ply or binary .stl, by extension. STL holds only the
/// triangles' own normals, and the others get those where a vertex's is zero. `origin` is added to the positions: in
/// double precision, except in STL, which has only floats.
void writeMesh(const std::filesystem::path& file, const Mesh& mesh, glm::dvec3 origin = glm::dvec3(0.0));

} // namespace vitrine::io
