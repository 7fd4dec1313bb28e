#pragma once

#include "ui/theme.hpp"

#include <glm/glm.hpp>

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
[[nodiscard]] bool section(const char* title);

/// A button that stays lit while `active`.
[[nodiscard]] bool toggleButton(const char* label, bool active, std::string_view help);

/// A row of an open list, for a name from a file: it may be empty, repeat, or hold ImGui's own "##".
[[nodiscard]] bool listedChoice(std::size_t index, std::string_view name, bool selected);

/// Edits a line of text, and returns true when Enter is pressed.
bool textField(const char* id, const char* hint, std::string& value);

/// Text on a dark plate over the picture. `pivot` is the plate's point, from 0 to 1, that lands on `position`.
void plate(glm::vec2 position, glm::vec2 pivot, const std::string& words, ImU32 color);

/// A borderless window that lasts for this object's scope. A side of zero size fits the contents.
class Panel {
public:
    Panel(const char* id, glm::vec2 position, glm::vec2 pivot, glm::vec2 size, ImGuiWindowFlags flags = 0);
    ~Panel() { ImGui::End(); }
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;
};

} // namespace vitrine::ui
