#pragma once

#include "scene/registry.hpp"

namespace vitrine {

/// A scene's built-in presets in the order of their tour, `default` first.
[[nodiscard]] std::vector<Preset> tourOf(const SceneInfo& scene);
[[nodiscard]] std::vector<std::string> presetNames(const SceneInfo& scene);

/// Whether it comes with Vitrine.
[[nodiscard]] bool isBuiltIn(const Preset& preset);

/// Whether `--preset` was given a file, not the name of a built-in preset.
[[nodiscard]] bool namesPresetFile(const std::string& nameOrFile);

/// A built-in preset or a user's file. Throws InputError.
[[nodiscard]] Preset findPreset(const SceneInfo& scene, const std::string& nameOrFile);

} // namespace vitrine
