#pragma once

#include "core/scene_graph.hpp"

#include <filesystem>

namespace vitrine::io {

/// Reads a PLY, STL or FBX file, by its extension, in its own units. Throws FileError.
[[nodiscard]] graph::SceneGraph readWithAssimp(const std::filesystem::path& file);

} // namespace vitrine::io
