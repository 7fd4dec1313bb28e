#pragma once

#include <glm/glm.hpp>

#include <filesystem>
#include <optional>
#include <string>

/// Textures in tiles: one file for each unit square of the texture coordinates, which is counted from (0, 0).
namespace vitrine::io {

/// Ten across, as the numbers 1001 to 1999 allow.
inline constexpr glm::ivec2 udimTiles{10, 100};

/// The name with a token such as <UDIM> for its tile, if it has one or is tile 1001 of several in `folder`.
[[nodiscard]] std::optional<std::string> tilePatternOf(const std::filesystem::path& folder, const std::string& name);

[[nodiscard]] std::string tileName(std::string pattern, glm::ivec2 tile);

} // namespace vitrine::io
