#pragma once

#include "scene/camera_path.hpp"
#include "scene/scene_instance.hpp"
#include "ui/notices.hpp"

/// A bookmark is a camera, kept as a preset file in the user's folder. Those of a user's file hold in every scene.
namespace vitrine::ui {

/// For what is on show, oldest first. A file that cannot be read gets a notice.
[[nodiscard]] std::vector<Preset> bookmarksFor(const SceneInstance& instance, Notices& notices);

/// With no caption it is numbered. Throws InputError.
void addBookmark(const SceneInstance& instance, std::string caption);
/// In their order. Throws InputError unless there are two at least.
[[nodiscard]] CameraPath pathThrough(std::span<const Preset> bookmarks);
void removeBookmark(const Preset& bookmark);
void goToBookmark(const Preset& bookmark, SceneInstance& instance);

} // namespace vitrine::ui
