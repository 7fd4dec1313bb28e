#pragma once

#include "core/size.hpp"

#include <memory>
#include <optional>
#include <string>

struct GLFWwindow;

namespace vitrine::gl {

/// A GLFW window with an OpenGL 4.5 core context, current on the creating thread while it lives.
class Window {
public:
    /// The size defaults to 1280x720, scaled for the screen. Throws DriverError.
    Window(const std::string& title, std::optional<Size> size);

    [[nodiscard]] GLFWwindow* handle() const { return window_.get(); }
    /// In pixels. Zero while minimised.
    [[nodiscard]] Size framebufferSize() const;
    /// Pixels for each unit of the window's coordinates: 2 where the system scales windows itself, otherwise 1.
    [[nodiscard]] float pixelRatio() const;
    /// How much larger than at 96 dpi things should be drawn, in pixels.
    [[nodiscard]] float contentScale() const;

private:
    struct Library {
        Library();
        ~Library();
        Library(const Library&) = delete;
        Library& operator=(const Library&) = delete;
    };

    Library library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> window_;
};

} // namespace vitrine::gl
