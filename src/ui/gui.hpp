#pragma once

#include "platform/window.hpp"

#include <array>
#include <deque>
#include <filesystem>
#include <set>
#include <vector>

struct ImFont;

namespace vitrine::ui {

/// A key that went down, as GLFW names it.
struct KeyPress {
    int key = 0;
    bool control = false;
    bool shift = false;
    bool typing = false; ///< Whether a text field had the keyboard.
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

    /// Sleeps until the user does something, or for this long at most. Returns whether ImGui needs a frame.
    bool wait(double seconds);
    /// For how long the user has not touched the mouse, or the keyboard.
    [[nodiscard]] double secondsSinceMouse() const;
    [[nodiscard]] double secondsSinceKey() const;
    /// Makes `wait` ask for a few more frames.
    void oweFrames();

    /// Starts ImGui's frame. `zoom` is a factor of the scale that suits the screen.
    [[nodiscard]] Events beginFrame(float zoom);
    /// What the user does is kept for a later frame.
    void beginFrameWithoutInput(float zoom);
    /// Draws the overlay over the window's framebuffer, and shows the result.
    void endFrame();

    [[nodiscard]] static ImFont* boldFont();
    [[nodiscard]] static ImFont* codeFont();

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
    void noteMouse();
    void startImGuiFrame(float zoom);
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
    int framesOwed_ = 1;     // ImGui takes a few to answer an event in full.
    double lastMouse_ = 0.0;
    double lastKey_ = 0.0;
    std::set<int> keysDown_;
    std::deque<RawEvent> queue_;
    Events events_;
};

} // namespace vitrine::ui
