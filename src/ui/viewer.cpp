#include "ui/viewer.hpp"

#include "platform/headless_context.hpp"
#include "ui/controls.hpp"
#include "ui/last_view_keeper.hpp"
#include "ui/overlay.hpp"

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

} // namespace

void runViewer(Start start) {
    const std::optional<gl::Device> device = start.device;
    if (device) {
        gl::steerWindowsTo(*device);
    }
    const gl::Window window("Vitrine", start.size);
    Gui gui(window);
    const Size first = window.framebufferSize();
    Workbench bench(std::move(start), first.area() > 0 ? first : Size{1, 1});
    Overlay overlay;
    LastViewKeeper lastView(bench.session);
    if (const std::optional<std::string> warning = deviceWarning(device)) {
        bench.session.notices.warn(*warning);
    }

    int titledGeneration = 0;
    while (!bench.quitting && glfwWindowShouldClose(window.handle()) == GLFW_FALSE) {
        if (window.framebufferSize().area() == 0 || glfwGetWindowAttrib(window.handle(), GLFW_ICONIFIED) == GLFW_TRUE) {
            glfwWaitEvents();
            continue;
        }
        const Events events = gui.beginFrame();
        const Size size = window.framebufferSize();
        if (size.area() > 0) {
            // Input comes first, so that this frame already shows what it changed.
            handleInput(bench, events, window);
            overlay.draw(bench);
            lastView.follow(bench.session);
            bench.session.update(ImGui::GetIO().DeltaTime, size);
            bench.session.notices.attempt([&] { bench.viewport.draw(bench.session, size, Overlay::freeArea(bench)); });
        }
        gui.endFrame();
        if (std::exchange(titledGeneration, bench.session.generation()) != bench.session.generation()) {
            glfwSetWindowTitle(window.handle(), ("Vitrine: " + bench.session.instance().info().title).c_str());
        }
    }
    lastView.follow(bench.session);
    lastView.save();
}

} // namespace vitrine::ui
