#pragma once

#include "core/scene_graph.hpp"

#include <filesystem>

namespace vitrine::io {

/// Reads the default scene of a glTF 2.0 or GLB file. Throws InputError.
[[nodiscard]] graph::SceneGraph readGltf(const std::filesystem::path& file);

} // namespace vitrine::io
