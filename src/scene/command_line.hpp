#pragma once

#include "scene/scene_instance.hpp"

namespace vitrine {

/// Words of a command, as the program gets them.
using Arguments = std::vector<std::string>;

/// The scene and the options that give exactly this view. An empty buffer name means the picture.
[[nodiscard]] Arguments viewArguments(const SceneInstance& instance, Size size, std::string_view buffer);
/// `--vs` for each.
[[nodiscard]] Arguments versusArguments(std::span<const Assignment> versus);

/// "vitrine" and its arguments, quoted for a shell.
[[nodiscard]] std::string shellCommand(std::span<const std::string> arguments);

/// The shell command that renders the view to a file, or compares it if there are options for side B. Wherever it is
/// run, it does not write to a file that it reads.
[[nodiscard]] std::string commandLineFor(const SceneInstance& instance, Size size, std::string_view buffer,
                                         const Arguments& sideB = {});

/// What names a file from any working directory.
[[nodiscard]] std::string portablePath(const std::filesystem::path& file);
/// The same as one shell word.
[[nodiscard]] std::string pathWord(const std::filesystem::path& file);

/// What follows `--preset` in a shell: the name of a built-in preset, or the path of any other.
[[nodiscard]] std::string presetWord(const Preset& preset);

} // namespace vitrine
