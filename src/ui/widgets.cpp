#include "ui/widgets.hpp"

#include "ui/gui.hpp"

namespace vitrine::ui {

void text(std::string_view words, ImU32 color) {
    ImGui::PushStyleColor(ImGuiCol_Text, color != 0 ? color : ImGui::GetColorU32(ImGuiCol_Text));
    ImGui::TextUnformatted(std::string(words).c_str());
    ImGui::PopStyleColor();
}

void wrappedText(std::string_view words, ImU32 color) {
    ImGui::PushTextWrapPos(0.0F);
    text(words, color);
    ImGui::PopTextWrapPos();
}

void boldText(std::string_view words, ImU32 color) {
    ImGui::PushFont(Gui::boldFont());
    text(words, color);
    ImGui::PopFont();
}

void textAtRight(std::string_view words, ImU32 color, float inset) {
    ImGui::SameLine();
    const float width = ImGui::CalcTextSize(std::string(words).c_str()).x;
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - width - inset);
    text(words, color);
}

void tooltip(std::string_view words, std::string_view note) {
    if (!ImGui::IsItemHovered() || ImGui::IsItemActive() || (words.empty() && note.empty())) {
        return;
    }
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(22.0F));
    if (!words.empty()) {
        text(words);
    }
    if (!note.empty()) {
        text(note, mutedColor);
    }
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

bool section(const char* title) {
    ImGui::Spacing();
    ImGui::PushFont(Gui::boldFont());
    ImGui::PushStyleColor(ImGuiCol_Header, IM_COL32(255, 255, 255, 14));
    const bool open = ImGui::CollapsingHeader(title, ImGuiTreeNodeFlags_DefaultOpen);
    ImGui::PopStyleColor();
    ImGui::PopFont();
    return open;
}

bool toggleButton(const char* label, bool active, std::string_view help) {
    ImGui::PushStyleColor(ImGuiCol_Button, ImGui::GetColorU32(active ? ImGuiCol_ButtonActive : ImGuiCol_Button));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                          ImGui::GetColorU32(active ? ImGuiCol_ButtonActive : ImGuiCol_ButtonHovered));
    const bool pressed = ImGui::Button(label);
    ImGui::PopStyleColor(2);
    tooltip(help);
    return pressed;
}

bool listedChoice(std::size_t index, std::string_view name, bool selected) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const bool chosen = ImGui::Selectable(("##" + std::to_string(index)).c_str(), selected);
    ImGui::GetWindowDrawList()->AddText(corner, ImGui::GetColorU32(ImGuiCol_Text), name.data(),
                                        name.data() + name.size());
    return chosen;
}

bool textField(const char* id, const char* hint, std::string& value) {
    const auto grow = [](ImGuiInputTextCallbackData* data) {
        auto& edited = *static_cast<std::string*>(data->UserData);
        edited.resize(static_cast<std::size_t>(data->BufTextLen));
        data->Buf = edited.data();
        return 0;
    };
    ImGui::SetNextItemWidth(-1.0F);
    ImGui::InputTextWithHint(id, hint, value.data(), value.capacity() + 1, ImGuiInputTextFlags_CallbackResize, grow,
                             &value);
#if IMGUI_VERSION_NUM >= 18700
    return ImGui::IsItemDeactivated() && ImGui::IsKeyPressed(ImGuiKey_Enter);
#else
    return ImGui::IsItemDeactivated() && ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Enter));
#endif
}

void plate(glm::vec2 position, glm::vec2 pivot, const std::string& words, ImU32 color) {
    const glm::vec2 padding(em(0.5F), em(0.25F));
    const glm::vec2 size = fromImGui(ImGui::CalcTextSize(words.c_str())) + 2.0F * padding;
    const glm::vec2 corner = glm::floor(position - pivot * size);
    ImDrawList* canvas = ImGui::GetBackgroundDrawList();
    canvas->AddRectFilled(toImGui(corner), toImGui(corner + size), panelColor, em(0.25F));
    canvas->AddText(toImGui(corner + padding), color, words.c_str());
}

Panel::Panel(const char* id, glm::vec2 position, glm::vec2 pivot, glm::vec2 size, ImGuiWindowFlags flags) {
    ImGui::SetNextWindowPos(toImGui(position), ImGuiCond_Always, toImGui(pivot));
    ImGui::SetNextWindowSize(toImGui(size));
    ImGui::Begin(id, nullptr,
                 flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing);
}

} // namespace vitrine::ui
