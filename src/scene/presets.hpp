#pragma once

#include "scene/preset.hpp"

#include <filesystem>
#include <vector>

namespace vitrine::io {

inline constexpr int presetFormatVersion = 1;

/// Its name is the file's stem, and a relative input is taken from the file's folder. Throws FileError.
[[nodiscard]] Preset readPreset(const std::filesystem::path& file);

/// An input in the preset's folder, or in the same repository, is stored relative to it, so the two can move together.
void writePreset(const std::filesystem::path& file, const Preset& preset);

/// The .json files directly inside a folder, by name. A missing folder has none.
[[nodiscard]] std::vector<std::filesystem::path> presetFilesIn(const std::filesystem::path& folder);

} // namespace vitrine::io
