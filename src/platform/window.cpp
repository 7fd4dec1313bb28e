#include "platform/window.hpp"

#include "core/error.hpp"
#include "platform/context_setup.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

namespace vitrine::gl {
namespace {

std::string glfwReason() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason given";
}

Size defaultWindowSize() {
    constexpr Size preferred{1280, 720};
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    return mode != nullptr ? Size{std::min(preferred.width, mode->width), std::min(preferred.height, mode->height)}
                           : preferred;
}

} // namespace

Window::Library::Library() {
    if (glfwInit() == GLFW_FALSE) {
        throw DriverError(
            fmt::format("cannot open a window ({}); 'vitrine render' and 'gallery' need no display", glfwReason()));
    }
}

Window::Library::~Library() {
    glfwTerminate();
}

Window::Window(const std::string& title, std::optional<Size> size) : window_(nullptr, glfwDestroyWindow) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, debugOutputRequested() ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    // Desktops match a window to its entry and icon by these.
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "Vitrine");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "vitrine");
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "vitrine");
#endif
    // A size that the user gave is in pixels, on any screen.
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, size ? GLFW_FALSE : GLFW_TRUE);
    const Size chosen = size.value_or(defaultWindowSize());
    window_.reset(glfwCreateWindow(chosen.width, chosen.height, title.c_str(), nullptr, nullptr));
    if (!window_) {
        throw DriverError(fmt::format("the driver does not offer OpenGL 4.5 core ({}); update it, or set "
                                      "LIBGL_ALWAYS_SOFTWARE=1 to use Mesa",
                                      glfwReason()));
    }
    // Where the system scales windows itself, as Wayland does, it has taken the size for its own units.
    if (size && pixelRatio() != 1.0F) {
        const glm::ivec2 units = glm::max(glm::ivec2(glm::round(size->vec() / pixelRatio())), 1);
        glfwSetWindowSize(handle(), units.x, units.y);
    }
    glfwMakeContextCurrent(handle());
    glfwSwapInterval(1);
    initializeDriver(glfwGetProcAddress, debugOutputRequested());
}

Size Window::framebufferSize() const {
    Size size;
    if (glfwGetWindowAttrib(handle(), GLFW_ICONIFIED) == GLFW_FALSE) {
        glfwGetFramebufferSize(handle(), &size.width, &size.height);
    }
    return size;
}

float Window::pixelRatio() const {
    int width = 0;
    glfwGetWindowSize(handle(), &width, nullptr);
    return static_cast<float>(std::max(framebufferSize().width, 1)) / static_cast<float>(std::max(width, 1));
}

float Window::contentScale() const {
    float scale = 1.0F;
    glfwGetWindowContentScale(handle(), &scale, nullptr);
    return std::max(scale, 1.0F);
}

} // namespace vitrine::gl
