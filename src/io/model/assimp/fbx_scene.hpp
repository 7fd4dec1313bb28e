#pragma once

#include "core/scene_graph.hpp"

#include <filesystem>

namespace vitrine::io::assimp {

/// A binary or text FBX file, turned so that its up axis is +Y. Its textures are looked for in `folder`. Throws
/// InputError.
[[nodiscard]] graph::SceneGraph readFbx(std::string bytes, const std::filesystem::path& folder);

} // namespace vitrine::io::assimp
