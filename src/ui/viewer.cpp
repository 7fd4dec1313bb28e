#include "ui/viewer.hpp"

#include "platform/headless_context.hpp"
#include "ui/controls.hpp"
#include "ui/last_view_keeper.hpp"
#include "ui/overlay.hpp"
#include "ui/widgets.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>

namespace vitrine::ui {
namespace {

std::optional<std::string> deviceWarning(const std::optional<gl::Device>& wanted) {
    const std::string& renderer = gl::driver().renderer;
    if (!wanted) {
        return gl::driver().software ? gl::fallbackWarning(gl::findDevices(), renderer) : std::nullopt;
    }
    if (wanted->software ? gl::driver().software : wanted->renderer == renderer) {
        return std::nullopt;
    }
    return fmt::format("the window system gave {} in place of --device's {}", renderer, wanted->renderer);
}

/// Shows a message in the middle of an empty window, and takes no input.
void showSplash(Gui& gui, float zoom, const std::function<void()>& contents) {
    gui.beginFrameWithoutInput(zoom);
    clearWindow();
    {
        const Panel panel("splash", 0.5F * fromImGui(ImGui::GetIO().DisplaySize), {0.5F, 0.5F}, {em(24.0F), em(4.2F)},
                          noScrolling);
        boldText("Vitrine");
        contents();
    }
    gui.endFrame();
}

/// Returns the size of the picture, in pixels.
Size layOut(Workbench& bench) {
    const glm::vec2 screen = fromImGui(ImGui::GetIO().DisplaySize);
    bench.regions = arrange(bench.layout, screen, em(1.0F), bench.drawer());
    return bench.viewport.place(bench.session, bench.overlayShown ? bench.regions.free : Rect{.max = screen},
                                !bench.overlayShown);
}

Attention attentionOf(const Workbench& bench, const Gui& gui) {
    constexpr double lingerSeconds = 0.4;
    const ImGuiIO& io = ImGui::GetIO();
    const bool menuOpen =
        bench.dialog != Dialog::None || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) || io.WantTextInput;
    return {.editing = ImGui::IsAnyMouseDown(),
            .menuOpen = menuOpen,
            .justUsedMenus = (io.WantCaptureMouse && gui.secondsSinceMouse() < lingerSeconds) ||
                             (menuOpen && gui.secondsSinceKey() < lingerSeconds)};
}

/// Returns whether it has come further.
bool followJob(Workbench& bench) {
    const bool progressed = bench.job && bench.job->poll(bench.session.notices);
    if (progressed && !bench.job->running() && bench.job->failure().empty()) {
        bench.session.notices.inform(summaryOf(*bench.job));
    }
    return progressed;
}

/// Sleeps while there is nothing to show, and returns whether there is now.
bool awaitWork(Workbench& bench, Gui& gui) {
    Session& session = bench.session;
    if (session.activity() == Session::Activity::Drawing) {
        gui.wait(0.0);
        followJob(bench);
        return true;
    }
    const bool waiting = session.activity() == Session::Activity::Waiting || bench.panelIsWaiting;
    const bool touched = gui.wait(waiting ? 0.1 : 0.25);
    if (const std::optional<std::string> failure = bench.editor.takeFailure()) {
        session.notices.warn(*failure);
    }
    const bool progressed = followJob(bench);
    const bool news = session.watchShaders() || session.notices.changed() || progressed;
    if (news) {
        gui.oweFrames();
    }
    return news || touched || waiting;
}

void runWindow(Workbench& bench, const gl::Window& window, Gui& gui) {
    Session& session = bench.session;
    Overlay overlay;
    LastViewKeeper lastView(session);
    int titledGeneration = 0;
    while (!bench.quitting && glfwWindowShouldClose(window.handle()) == GLFW_FALSE) {
        if (window.framebufferSize().area() == 0) {
            glfwWaitEvents();
            continue;
        }
        const bool rested = session.activity() == Session::Activity::Resting;
        if (!awaitWork(bench, gui) || window.framebufferSize().area() == 0) {
            continue;
        }
        const Events events = gui.beginFrame(bench.layout.zoom);
        const float elapsed =
            rested ? std::min(ImGui::GetIO().DeltaTime, static_cast<float>(timeStep)) : ImGui::GetIO().DeltaTime;
        // Input comes first, so that this frame already shows what it changed.
        handleKeys(bench, events);
        const Size picture = layOut(bench);
        handleSteering(bench, window, elapsed);
        overlay.draw(bench);
        lastView.follow(session);
        session.update(elapsed, picture, attentionOf(bench, gui));
        session.notices.attempt([&] { bench.viewport.draw(session, window.framebufferSize()); });
        gui.endFrame();
        if (!rested && session.activity() == Session::Activity::Resting) {
            gui.oweFrames(); // The panels show a frame's results only in the next.
        }
        if (std::exchange(titledGeneration, session.generation()) != session.generation()) {
            glfwSetWindowTitle(window.handle(), ("Vitrine: " + session.instance().info().title).c_str());
        }
    }
    lastView.follow(session);
    lastView.save();
}

} // namespace

void runViewer(Start start, LoadRequest request, const std::function<void(Start&)>& open) {
    using namespace std::chrono_literals;
    const std::optional<gl::Device> device = start.device;
    const std::optional<Size> size = start.size;
    if (device) {
        gl::steerWindowsTo(*device); // Before any other thread could read the environment.
    }
    Loader loader(std::move(request), [&] {
        open(start);
        return std::move(start.instance);
    });
    // Most bad input is found at once, and then no window need flash up.
    std::unique_ptr<SceneInstance> instance = loader.finished(100ms) ? loader.take() : nullptr;
    std::optional<gl::Window> window;
    try {
        window.emplace("Vitrine", size);
    } catch (const DriverError&) {
        std::ignore = instance ? nullptr : loader.take(); // Bad input is reported first.
        throw;
    }
    Gui gui(*window);

    std::vector<std::string> warnings;
    Layout layout;
    try {
        layout = readLayout(layoutFile());
    } catch (const InputError& error) {
        warnings.emplace_back(error.what());
    }
    while (!instance) {
        showSplash(gui, layout.zoom, [&] { drawLoading(loader); });
        if (glfwWindowShouldClose(window->handle()) == GLFW_TRUE) {
            return;
        }
        instance = loader.finished(100ms) ? loader.take() : nullptr;
    }
    Size picture;
    for (int frame = 0; frame < 2; ++frame) { // A window manager may resize the window as it maps it.
        showSplash(gui, layout.zoom, [&] {
            text(fmt::format("{}: drawing the first frame", instance->info().title), accentColor);
            const Regions regions = arrange(layout, fromImGui(ImGui::GetIO().DisplaySize), em(1.0F), Drawer::None);
            picture = pixelsOf(placePictures(regions.free, false)[0], window->pixelRatio());
        });
    }
    start.instance = std::move(instance);
    Workbench bench(std::move(start), picture, layout);
    bench.deviceChosen = device.has_value();
    if (const std::optional<std::string> warning = deviceWarning(device)) {
        warnings.push_back(*warning);
    }
    for (std::string& warning : warnings) {
        bench.session.notices.warn(std::move(warning));
    }
    runWindow(bench, *window, gui);
    if (bench.layout != layout && !layoutFile().empty()) {
        bench.session.notices.attempt([&] { writeLayout(layoutFile(), bench.layout); });
    }
}

} // namespace vitrine::ui
