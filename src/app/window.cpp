#include "app/commands.hpp"
#include "app/console.hpp"
#include "app/sides.hpp"
#include "core/load_progress.hpp"
#include "platform/headless_context.hpp"
#include "scene/last_view.hpp"
#include "ui/viewer.hpp"

#include <csignal>

namespace vitrine::app {
namespace {

/// Arguments that say what to show always give the same view, whatever was shown before.
bool asksForAView(const WindowOptions& options) {
    const ViewOptions& view = options.view;
    return !options.scene.empty() || !options.versus.empty() || !options.buffer.empty() || !view.settings.empty() ||
           view.preset || !view.inputs.empty() || view.time || view.camera || view.fov;
}

void resumeLastView(ui::Start& start) {
    try {
        if (const std::optional<Preset> last = io::readLastView()) {
            start.instance = ViewRequest{.scene = &findScene(last->scene), .preset = *last}.open();
            start.preset = {};
            start.playing = !last->time;
            start.qualityChosen = namesQuality(*last);
        }
    } catch (const std::exception& error) {
        reportLoading("", 0, 1); // Throws if the window was closed meanwhile, which is no fault of the view.
        start.warning = fmt::format("the last view cannot be opened, and is kept as {}: {}",
                                    io::setLastViewAside().string(), error.what());
    }
}

} // namespace

ExitStatus window(const WindowOptions& options) {
    std::ignore = std::signal(SIGPIPE, SIG_IGN); // The window outlives whatever was reading its output.
    ViewRequest request =
        ViewRequest::resolve(asksForAView(options) ? options.scene : allScenes().front().id, options.view);
    standUpright(*request.scene, request.preset, request.overrides);
    ui::Start start{.preset = request.preset, .size = request.size, .dynamicResolution = options.dynamicResolution};
    std::ignore = parseSettings(*request.scene, options.versus.settings);
    io::FileGuard unused; // The window writes only where it is told to later.
    if (const std::optional<VersusImages> images = VersusImages::resolve(options.versus, 1, unused)) {
        start.versusImage = images->first();
    }
    if (options.device) {
        const std::vector<gl::Device> devices = gl::probeDevices();
        start.device = devices.at(gl::chooseDevice(devices, *options.device));
    }
    const auto open = [&](ui::Start& opened) {
        if (!asksForAView(options)) {
            resumeLastView(opened);
        }
        if (!opened.instance) {
            opened.instance = request.open();
            opened.playing = !options.view.time && opened.instance->isAnimated();
            opened.qualityChosen = namesQuality(request.preset) || namesQuality(request.overrides);
        }
        if (!options.versus.empty() && !options.versus.image) {
            opened.versus = versusSettings(options.versus, *opened.instance, unused);
        }
        opened.buffer = options.buffer.empty() ? "" : opened.instance->buffer(options.buffer).name;
    };
    ui::runViewer(std::move(start),
                  {asksForAView(options) ? request.scene : nullptr, request.preset, request.overrides}, open);
    return ExitStatus::Done;
}

} // namespace vitrine::app
