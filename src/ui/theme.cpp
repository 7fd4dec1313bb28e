#include "ui/theme.hpp"

#include <initializer_list>

namespace vitrine::ui {

void applyTheme(float scale) {
    ImGuiStyle style;
    ImGui::StyleColorsDark(&style);
    style.WindowPadding = {10.0F, 8.0F};
    style.FramePadding = {6.0F, 3.0F};
    style.ItemSpacing = {6.0F, 4.0F};
    style.WindowRounding = style.PopupRounding = 6.0F;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 3.0F;
    style.WindowBorderSize = 0.0F;
    style.ScrollbarSize = 10.0F;
    style.GrabMinSize = 6.0F;
    style.ScaleAllSizes(scale);

    const auto paint = [&style](ImU32 color, std::initializer_list<ImGuiCol> roles) {
        for (const ImGuiCol role : roles) {
            style.Colors[role] = ImGui::ColorConvertU32ToFloat4(color);
        }
    };
    paint(panelColor, {ImGuiCol_WindowBg});
    paint(IM_COL32(28, 31, 37, 255), {ImGuiCol_PopupBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
    paint(IM_COL32(232, 234, 238, 255), {ImGuiCol_Text});
    paint(mutedColor, {ImGuiCol_TextDisabled});
    paint(IM_COL32(42, 46, 54, 255), {ImGuiCol_FrameBg, ImGuiCol_Tab});
    paint(IM_COL32(54, 60, 71, 255), {ImGuiCol_Button, ImGuiCol_Header, ImGuiCol_FrameBgHovered, ImGuiCol_Separator});
    paint(IM_COL32(74, 82, 96, 255),
          {ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_FrameBgActive, ImGuiCol_TabHovered});
    paint(IM_COL32(126, 94, 46, 255),
          {ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg, ImGuiCol_PlotHistogram});
    // Dim, because a slider's figures are written over its grab.
    paint(IM_COL32(132, 94, 38, 255), {ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    paint(accentColor, {ImGuiCol_CheckMark});
    paint(0, {ImGuiCol_ScrollbarBg});
    paint(IM_COL32(0, 0, 0, 110), {ImGuiCol_ModalWindowDimBg});
    ImGui::GetStyle() = style;
}

} // namespace vitrine::ui
