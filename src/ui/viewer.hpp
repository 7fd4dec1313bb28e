#pragma once

#include "io/image/image_file.hpp"
#include "platform/devices.hpp"
#include "scene/scene_instance.hpp"
#include "ui/loader.hpp"

namespace vitrine::ui {

/// What the window shows first.
struct Start {
    std::unique_ptr<SceneInstance> instance;
    Preset preset;
    std::optional<Size> size;
    std::optional<std::vector<Assignment>> versus; ///< The window opens in a comparison, with these as side B.
    std::optional<io::ImageFile> versusImage;      ///< Or with this.
    std::string buffer;
    bool playing = true;
    std::optional<bool> dynamicResolution; ///< By default, on if the driver is software.
    std::string warning;                   ///< Shown at once.
    std::optional<gl::Device> device;      ///< Where the user wants it drawn.
    bool qualityChosen = false;            ///< Otherwise it is high on a GPU, and basic on a software driver.
};

/// Opens the window, and keeps its last view when the user closes it or a signal ends it. Throws DriverError.
/// `open` gives `start` its instance, on another thread, while the window says that `request` is loading. What it
/// throws comes out here.
void runViewer(Start start, LoadRequest request, const std::function<void(Start&)>& open);

} // namespace vitrine::ui
