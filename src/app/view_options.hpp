#pragma once

#include "io/file_guard.hpp"
#include "scene/scene_instance.hpp"

#include <optional>
#include <string>
#include <vector>

namespace vitrine::app {

inline constexpr Size defaultSize{1280, 720};

/// The options that say what to show, as they were typed.
struct ViewOptions {
    std::optional<std::string> preset;
    std::vector<std::string> settings;
    std::vector<std::string> inputs;
    std::optional<std::string> size;
    std::optional<std::string> time;
    std::optional<std::string> camera;
    std::optional<std::string> fov;
};

/// The same, checked as far as is possible without loading the input or opening a context.
struct ViewRequest {
    const SceneInfo* scene = nullptr;
    Preset preset;
    Preset overrides;
    std::optional<Size> size;

    /// With no id, the scene is the one that a preset file names, or else the first. Throws InputError.
    [[nodiscard]] static ViewRequest resolve(const std::string& sceneId, const ViewOptions& options);

    /// Loads the content, with more settings laid over the request's own, and prints its warnings once.
    [[nodiscard]] std::unique_ptr<SceneInstance> open(std::span<const Assignment> moreSettings = {}) const;

    /// Tells a guard of the preset and the input, and loads nothing.
    void protect(io::FileGuard& guard) const;

    /// As open, for a command that writes files: first protect, and then the same for the files that the input names.
    [[nodiscard]] std::unique_ptr<SceneInstance> open(io::FileGuard& guard,
                                                      std::span<const Assignment> moreSettings = {}) const;
};

/// WxH. Throws InputError.
[[nodiscard]] Size parseSize(const std::string& text);

/// NAME=VALUE for each, checked against the scene's parameters. Throws InputError.
[[nodiscard]] std::vector<Assignment> parseSettings(const SceneInfo& scene, std::span<const std::string> texts);

/// The named scenes, or all of them if there is no name. Throws InputError.
[[nodiscard]] std::vector<const SceneInfo*> chosenScenes(std::span<const std::string> ids);

} // namespace vitrine::app
