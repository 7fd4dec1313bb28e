#pragma once

#include "platform/window.hpp"

#include <array>
#include <deque>
#include <filesystem>
#include <vector>

struct ImFont;

namespace vitrine::ui {

/// A key that went down, as GLFW names it.
struct KeyPress {
    int key = 0;
    bool control = false;
    bool shift = false;
};

/// What the user did since the last frame, apart from what ImGui took.
struct Events {
    std::vector<KeyPress> keys;
    std::vector<std::filesystem::path> droppedFiles;
};

/// Dear ImGui on a window: its context, back ends, fonts and style, kept right for the screen's scale.
class Gui {
public:
    explicit Gui(const gl::Window& window);
    ~Gui();
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;

    /// Polls the window, and starts ImGui's frame.
    [[nodiscard]] Events beginFrame();
    /// Draws the overlay over the window's framebuffer, and shows the result.
    void endFrame();

    [[nodiscard]] static ImFont* boldFont();

private:
    /// A key, a character or a mouse button, with where the mouse was.
    struct RawEvent {
        enum class Kind { Key, Character, Button };

        Kind kind = Kind::Key;
        int code = 0;
        int scancode = 0;
        int action = 0;
        int modifiers = 0;
        glm::dvec2 cursor{0.0};
    };

    void listen();
    void rescale(float scale);
    /// Returns where the mouse was, if one of the events was a button.
    std::optional<glm::dvec2> deliverEvents();
    [[nodiscard]] static bool isEditingKey(const RawEvent& key);
    void deliverKey(const RawEvent& key);

    const gl::Window& window_;
    float scale_ = 0.0F;
    glm::dvec2 cursor_{0.0};
    glm::dvec2 deliveredCursor_{0.0};
    std::array<bool, 8> buttonsDown_{};
    int settlingFrames_ = 0; // Key presses wait meanwhile, so that each goes to a field or a shortcut as meant.
    std::deque<RawEvent> queue_;
    Events events_;
};

} // namespace vitrine::ui
