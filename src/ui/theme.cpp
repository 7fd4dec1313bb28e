#include "ui/theme.hpp"

#include <initializer_list>

namespace vitrine::ui {

void applyTheme(float scale) {
    ImGuiStyle style;
    ImGui::StyleColorsDark(&style);
    style.WindowPadding = {10.0F, 8.0F};
    style.FramePadding = {6.0F, 3.0F};
    style.ItemSpacing = {6.0F, 4.0F};
    style.WindowRounding = 0.0F;
    style.PopupRounding = style.ChildRounding = 5.0F;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 3.0F;
    style.WindowBorderSize = 0.0F;
    style.ScrollbarSize = 10.0F;
    style.GrabMinSize = 6.0F;
    style.CellPadding = {5.0F, 1.0F};
    style.ScaleAllSizes(scale);
    style.WindowMinSize = {1.0F, 1.0F};

    const auto paint = [&style](ImU32 color, std::initializer_list<ImGuiCol> roles) {
        for (const ImGuiCol role : roles) {
            style.Colors[role] = ImGui::ColorConvertU32ToFloat4(color);
        }
    };
    paint(panelColor, {ImGuiCol_WindowBg, ImGuiCol_MenuBarBg});
    paint(IM_COL32(32, 35, 42, 255), {ImGuiCol_PopupBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
    paint(IM_COL32(232, 234, 238, 255), {ImGuiCol_Text});
    paint(mutedColor, {ImGuiCol_TextDisabled});
    paint(IM_COL32(42, 46, 54, 255), {ImGuiCol_FrameBg, ImGuiCol_Tab});
    paint(IM_COL32(54, 60, 71, 255),
          {ImGuiCol_Button, ImGuiCol_Header, ImGuiCol_FrameBgHovered, ImGuiCol_Separator, ImGuiCol_TableBorderLight});
    paint(IM_COL32(74, 82, 96, 255),
          {ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_FrameBgActive, ImGuiCol_TabHovered});
    paint(IM_COL32(126, 94, 46, 255), {ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg,
                                       ImGuiCol_PlotHistogram, ImGuiCol_TabActive});
    // A grab would cover a slider's figures, so `slider` draws a bar under them instead.
    paint(0, {ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    paint(accentColor, {ImGuiCol_CheckMark});
    paint(0, {ImGuiCol_ScrollbarBg});
    paint(IM_COL32(0, 0, 0, 110), {ImGuiCol_ModalWindowDimBg});
    ImGui::GetStyle() = style;
}

} // namespace vitrine::ui
