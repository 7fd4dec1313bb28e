#pragma once

#include "core/model.hpp"

#include <filesystem>

namespace vitrine::io {

/// Throws FileError unless writeMesh knows the file's extension.
void requireMeshFormat(const std::filesystem::path& file);

/// Writes positions, normals and triangles as .obj or binary .ply, by extension.
void writeMesh(const std::filesystem::path& file, const Mesh& mesh);

} // namespace vitrine::io
