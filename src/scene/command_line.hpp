#pragma once

#include "scene/scene_instance.hpp"

namespace vitrine {

/// The shell command that renders exactly this view to a file. An empty buffer name means the picture.
/// Wherever it is run, it does not write to a file that the view reads. With `versus`, it compares the view with those
/// settings.
[[nodiscard]] std::string commandLineFor(const SceneInstance& instance, Size size, std::string_view buffer,
                                         std::span<const Assignment> versus = {});

/// One shell word that names a file from any working directory.
[[nodiscard]] std::string pathWord(const std::filesystem::path& file);

/// What follows `--preset` in a shell: the name of a built-in preset, or the path of any other.
[[nodiscard]] std::string presetWord(const Preset& preset);

} // namespace vitrine
