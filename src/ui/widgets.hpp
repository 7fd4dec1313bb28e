#pragma once

#include "core/range.hpp"
#include "gl/pass_state.hpp"
#include "ui/layout.hpp"
#include "ui/theme.hpp"

#include <glm/glm.hpp>

#include <span>
#include <string>
#include <string_view>

namespace vitrine::ui {

/// Layout is measured in lines of text, so it follows the screen's scale.
[[nodiscard]] inline float em(float lines) {
    return lines * ImGui::GetFontSize();
}

[[nodiscard]] inline ImVec2 toImGui(glm::vec2 v) {
    return {v.x, v.y};
}

[[nodiscard]] inline glm::vec2 fromImGui(ImVec2 v) {
    return {v.x, v.y};
}

void text(std::string_view words, ImU32 color = 0);
void wrappedText(std::string_view words, ImU32 color = 0);
void boldText(std::string_view words, ImU32 color = 0);
/// On the same line as the last item, ending this far before the right edge.
void textAtRight(std::string_view words, ImU32 color = 0, float inset = 0.0F);

/// For the last item. The note is in a quieter colour.
void tooltip(std::string_view words, std::string_view note = {});

/// A heading that folds; true while it is open.
[[nodiscard]] bool section(const char* title, bool openAtFirst = true);

/// A button that stays lit while `active`.
[[nodiscard]] bool toggleButton(const char* label, bool active, std::string_view help);

/// A row of an open list, for a name from a file: it may be empty, repeat, or hold ImGui's own "##".
[[nodiscard]] bool listedChoice(std::size_t index, std::string_view name, bool selected);

/// Edits a line of text, and returns true when Enter is pressed.
bool textField(const char* id, const char* hint, std::string& value, ImGuiInputTextFlags flags = 0,
               float width = -1.0F);

/// Text on a dark plate over the picture. `pivot` is the plate's point, from 0 to 1, that lands on `position`.
void plate(glm::vec2 position, glm::vec2 pivot, const std::string& words, ImU32 color);

/// Whole numbers in full, and others to five digits.
[[nodiscard]] std::string numbersText(std::span<const double> numbers);
/// "1.5 MiB"
[[nodiscard]] std::string bytesText(std::size_t bytes);

/// As ImGui's, but with the value marked under its figures, where it cannot cover them.
bool slider(const char* id, float& value, Range<float> range, const char* format, ImGuiSliderFlags flags = 0);
bool slider(const char* id, int& value, Range<int> range, const char* format = "%d", ImGuiSliderFlags flags = 0);

/// Bars over the last item, on a logarithmic scale: one common value would dwarf all else.
void drawHistogram(std::span<const double> counts, ImU32 color);

/// A small square in the margin, just left of the next item.
void drawSwatchBefore(ImU32 color);

/// Starts a row with its label, and leaves the cursor where the control goes. Returns the control's width.
float rowLabel(const std::string& label, ImU32 color = 0, std::string_view help = {}, std::string_view note = {});

/// Whether a key went down or repeats, even while a text field has the keyboard.
[[nodiscard]] bool keyPressed(int imGuiKey);

/// Menus and open lists.
void closePopups();

/// Stays on the line of the last item if something of this width still fits there.
void sameLineIfRoom(float width);

/// A 2D texture, upright.
void drawTexture(const gl::Texture& texture, const Rect& place);

/// These two draw to the window's own framebuffer, in pixels from its lower left.
void targetWindow(const gl::Viewport& area);
void clearWindow();

/// A borderless window that lasts for this object's scope.
class Panel {
public:
    /// One that floats. A side of zero size fits the contents.
    Panel(const char* id, glm::vec2 position, glm::vec2 pivot, glm::vec2 size, ImGuiWindowFlags flags = 0);
    /// One that is part of the layout, and stays under those.
    Panel(const char* id, const Rect& place, ImGuiWindowFlags flags = 0)
        : Panel(id, place.min, glm::vec2(0.0F), place.size(), flags | ImGuiWindowFlags_NoBringToFrontOnFocus) {}
    ~Panel() { ImGui::End(); }
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;
};

/// A card in the middle of the window, over a veil that keeps the mouse from everything else.
class Modal {
public:
    /// The size is cut to what fits.
    Modal(glm::vec2 size, bool appearing);
    ~Modal();
    Modal(const Modal&) = delete;
    Modal& operator=(const Modal&) = delete;

    [[nodiscard]] bool clickedOutside() const { return clickedOutside_; }

private:
    std::optional<Panel> veil_;
    bool clickedOutside_ = false;
};

inline constexpr ImGuiWindowFlags noScrolling = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

} // namespace vitrine::ui
