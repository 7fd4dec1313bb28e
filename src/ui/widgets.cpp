#include "ui/widgets.hpp"

#include "ui/gui.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include <algorithm>
#include <bit>

namespace vitrine::ui {
namespace {

void markSliderValue(float value, Range<float> range, ImGuiSliderFlags flags) {
    const bool logarithmic = (flags & ImGuiSliderFlags_Logarithmic) != 0 && range.min > 0.0F;
    const float held = std::clamp(value, range.min, std::max(range.min, range.max));
    const float fraction = logarithmic ? std::log(held / range.min) / std::log(range.max / range.min)
                                       : (held - range.min) / (range.max - range.min);
    const glm::vec2 low = fromImGui(ImGui::GetItemRectMin());
    const glm::vec2 high = fromImGui(ImGui::GetItemRectMax());
    const float end = glm::mix(low.x + em(0.2F), high.x, std::isfinite(fraction) ? fraction : 0.0F);
    ImGui::GetWindowDrawList()->AddRectFilled({low.x, high.y - std::round(em(0.16F))}, {end, high.y}, sliderColor);
}

} // namespace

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

bool section(const char* title, bool openAtFirst) {
    ImGui::Spacing();
    ImGui::PushFont(Gui::boldFont());
    ImGui::PushStyleColor(ImGuiCol_Header, IM_COL32(255, 255, 255, 14));
    const bool open = ImGui::CollapsingHeader(title, openAtFirst ? ImGuiTreeNodeFlags_DefaultOpen : 0);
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
    ImVec2 corner = ImGui::GetCursorScreenPos();
    corner.y += ImGui::GetCurrentWindow()->DC.CurrLineTextBaseOffset;
    const float width = ImGui::CalcTextSize(name.data(), name.data() + name.size()).x;
    const bool chosen = ImGui::Selectable(("##" + std::to_string(index)).c_str(), selected,
                                          ImGuiSelectableFlags_SpanAvailWidth, {width, 0.0F});
    ImGui::GetWindowDrawList()->AddText(corner, ImGui::GetColorU32(ImGuiCol_Text), name.data(),
                                        name.data() + name.size());
    return chosen;
}

bool textField(const char* id, const char* hint, std::string& value, ImGuiInputTextFlags flags, float width) {
    const auto grow = [](ImGuiInputTextCallbackData* data) {
        auto& edited = *static_cast<std::string*>(data->UserData);
        edited.resize(static_cast<std::size_t>(data->BufTextLen));
        data->Buf = edited.data();
        return 0;
    };
    ImGui::SetNextItemWidth(width);
    ImGui::InputTextWithHint(id, hint, value.data(), value.capacity() + 1, flags | ImGuiInputTextFlags_CallbackResize,
                             grow, &value);
    return ImGui::IsItemDeactivated() && keyPressed(ImGuiKey_Enter);
}

bool keyPressed(int imGuiKey) {
#if IMGUI_VERSION_NUM >= 18700
    return ImGui::IsKeyPressed(static_cast<ImGuiKey>(imGuiKey));
#else
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(imGuiKey));
#endif
}

std::string numbersText(std::span<const double> numbers) {
    std::string line;
    for (const double number : numbers) {
        const bool whole = number == std::floor(number) && std::abs(number) < 1e10;
        line +=
            (line.empty() ? "" : "  ") + (whole ? fmt::format("{:.0f}", number + 0.0) : fmt::format("{:.5g}", number));
    }
    return line;
}

std::string bytesText(std::size_t bytes) {
    const double kibibytes = static_cast<double>(bytes) / 1024.0;
    if (kibibytes < 1.0) {
        return fmt::format("{} bytes", bytes);
    }
    return kibibytes < 1024.0 ? fmt::format("{:.0f} KiB", kibibytes) : fmt::format("{:.1f} MiB", kibibytes / 1024.0);
}

bool slider(const char* id, float& value, Range<float> range, const char* format, ImGuiSliderFlags flags) {
    const bool changed = ImGui::SliderFloat(id, &value, range.min, range.max, format, flags);
    markSliderValue(value, range, flags);
    return changed;
}

bool slider(const char* id, int& value, Range<int> range, const char* format, ImGuiSliderFlags flags) {
    const bool changed = ImGui::SliderInt(id, &value, range.min, range.max, format, flags);
    markSliderValue(static_cast<float>(value), {static_cast<float>(range.min), static_cast<float>(range.max)}, flags);
    return changed;
}

void drawHistogram(std::span<const double> counts, ImU32 color) {
    const glm::vec2 low = fromImGui(ImGui::GetItemRectMin());
    const glm::vec2 high = fromImGui(ImGui::GetItemRectMax());
    const double tallest = std::log1p(counts.empty() ? 1.0 : std::max(std::ranges::max(counts), 1.0));
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        const glm::vec2 fractions = glm::vec2(bin, bin + 1) / static_cast<float>(counts.size());
        const auto height = static_cast<float>(std::log1p(counts[bin]) / tallest);
        ImGui::GetWindowDrawList()->AddRectFilled(
            {glm::mix(low.x, high.x, fractions.x), glm::mix(high.y, low.y, height)},
            {glm::mix(low.x, high.x, fractions.y), high.y}, color);
    }
}

void drawSwatchBefore(ImU32 color) {
    const glm::vec2 corner = fromImGui(ImGui::GetCursorScreenPos()) + glm::vec2(-em(0.9F), em(0.22F));
    ImGui::GetWindowDrawList()->AddRectFilled(toImGui(corner), toImGui(corner + em(0.6F)), color);
}

float rowLabel(const std::string& label, ImU32 color, std::string_view help, std::string_view note) {
    const float start = ImGui::GetCursorPosX();
    const float whole = ImGui::GetContentRegionAvail().x;
    const float column = std::round(0.46F * whole);
    ImGui::AlignTextToFramePadding();
    ImGui::PushTextWrapPos(start + column - em(0.3F));
    text(label, color);
    ImGui::PopTextWrapPos();
    tooltip(help, note);
    ImGui::SameLine();
    ImGui::SetCursorPosX(start + column);
    return whole - column;
}

void closePopups() {
    ImGui::ClosePopupToLevel(0, true);
}

void sameLineIfRoom(float width) {
    ImGui::SameLine();
    if (ImGui::GetContentRegionAvail().x < width) {
        ImGui::NewLine();
    }
}

void drawTexture(const gl::Texture& texture, const Rect& place) {
    // An ImTextureID is a pointer or a number, by version.
    ImGui::GetWindowDrawList()->AddImage(std::bit_cast<ImTextureID>(std::uintptr_t{texture.name()}), toImGui(place.min),
                                         toImGui(place.max), {0.0F, 1.0F}, {1.0F, 0.0F});
}

void targetWindow(const gl::Viewport& area) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(area.corner.x, area.corner.y, area.size.width, area.size.height);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    for (const GLenum capability :
         std::array<GLenum, 5>{GL_FRAMEBUFFER_SRGB, GL_DEPTH_TEST, GL_BLEND, GL_CULL_FACE, GL_SCISSOR_TEST}) {
        glDisable(capability);
    }
}

void clearWindow() {
    targetWindow({});
    const ImVec4 color = ImGui::ColorConvertU32ToFloat4(backdropColor);
    glClearBufferfv(GL_COLOR, 0, &color.x);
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

Modal::Modal(glm::vec2 size, bool appearing) {
    const glm::vec2 screen = fromImGui(ImGui::GetIO().DisplaySize);
    if (appearing) {
        ImGui::SetNextWindowFocus();
    }
    ImGui::PushStyleColor(ImGuiCol_WindowBg, IM_COL32(0, 0, 0, 130));
    veil_.emplace("veil", glm::vec2(0.0F), glm::vec2(0.0F), screen, noScrolling);
    ImGui::PopStyleColor();
    clickedOutside_ = !appearing && ImGui::IsWindowHovered() && ImGui::IsMouseClicked(0);
    size = glm::floor(glm::max(glm::min(size, screen - em(1.5F)), em(2.0F)));
    ImGui::SetCursorPos(toImGui(glm::floor(0.5F * (screen - size))));
    ImGui::PushStyleColor(ImGuiCol_ChildBg, panelColor);
    ImGui::BeginChild("card", toImGui(size), true);
    ImGui::PopStyleColor();
}

Modal::~Modal() {
    ImGui::EndChild();
}

} // namespace vitrine::ui
