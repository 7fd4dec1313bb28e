#pragma once

#include "core/model.hpp"

#include <filesystem>

namespace vitrine::io {

/// Throws FileError unless writeMesh knows the file's extension.
void requireMeshFormat(const std::filesystem::path& file);

/// Writes positions, normals and triangles as .obj, binary .ply or binary .stl, by extension. STL holds only the
/// triangles' own normals, and the others get those where a vertex's is zero.
void writeMesh(const std::filesystem::path& file, const Mesh& mesh);

} // namespace vitrine::io
