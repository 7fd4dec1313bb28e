#pragma once

#include "io/editor.hpp"
#include "ui/job.hpp"
#include "ui/light_gizmos.hpp"
#include "ui/viewport.hpp"

namespace vitrine::ui {

enum class Dialog {
    None,
    Browser,
    SavePreset,
    ExportMesh,
    OpenFile,
    OpenSideA,
    OpenSideB,
    Study,
    Record,
    Flicker,
    Help
};

/// A parameter that a search has led to.
struct Spotlight {
    const SceneInfo* scene = nullptr;
    std::string parameter;
    bool scrolledTo = false;
};

/// All that keys and panels act on.
struct Workbench {
    Workbench(Start start, Size size, const Layout& savedLayout)
        : session(std::move(start), size), layout(savedLayout) {}

    [[nodiscard]] Drawer drawer() {
        if (session.inspection.isOpen()) {
            return Drawer::Inspector;
        }
        return slicesShown && session.instance().contentInfo().volume ? Drawer::Slices : Drawer::None;
    }

    Session session;
    Viewport viewport;
    LightGizmos lights;
    io::Editor editor;
    std::optional<Job> job; ///< The last one, which may still run.
    std::string cameraPath; ///< The file that jobs move the camera by.
    bool deviceChosen = false;

    Layout layout;
    Regions regions;
    bool overlayShown = true;
    bool slicesShown = true; ///< Where the content is a volume.
    bool editingSideB = false;
    bool quitting = false;
    bool panelIsWaiting = false;  ///< For something that no event will announce. It is cleared in every frame.
    Dialog dialog = Dialog::None; ///< While one is open, it has the keyboard and the mouse.
    std::optional<Spotlight> spotlight;
    std::filesystem::path listedPreset; ///< Another one scrolls the controls back to the top.
    std::chrono::steady_clock::time_point escapeQuitsUntil;

    std::vector<Preset> bookmarks;
    int bookmarksGeneration = 0; ///< The session's, when they were read.
};

} // namespace vitrine::ui
