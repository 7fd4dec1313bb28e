#include "ui/actions.hpp"
#include "ui/controls.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

void drawMenu(Workbench& bench, Menu menu) {
    if (!ImGui::BeginMenu(titleOf(menu))) {
        return;
    }
    for (const Command& command : commands()) {
        if (command.menu == menu && ImGui::MenuItem(command.title, std::string(command.keyName).c_str(),
                                                    command.isOn != nullptr && command.isOn(bench))) {
            command.run(bench);
        }
    }
    ImGui::EndMenu();
}

/// A button among the menus, on their line.
bool barButton(const char* label, bool active, std::string_view help) {
    const glm::vec2 size(ImGui::CalcTextSize(label).x + em(1.2F), ImGui::GetWindowHeight());
    const glm::vec2 corner(ImGui::GetCursorScreenPos().x, ImGui::GetWindowPos().y);
    const bool pressed = ImGui::InvisibleButton(label, toImGui(size));
    const ImGuiCol idle = ImGui::IsItemHovered() ? ImGuiCol_ButtonHovered : ImGuiCol_Button;
    tooltip(help);
    ImDrawList* canvas = ImGui::GetWindowDrawList();
    const glm::vec2 inset(0.0F, std::round(em(0.22F)));
    canvas->AddRectFilled(toImGui(corner + inset), toImGui(corner + size - inset),
                          ImGui::GetColorU32(active ? ImGuiCol_ButtonActive : idle), ImGui::GetStyle().FrameRounding);
    canvas->AddText(toImGui(glm::floor(corner + glm::vec2(em(0.6F), 0.5F * (size.y - em(1.0F))))),
                    ImGui::GetColorU32(ImGuiCol_Text), label);
    return pressed;
}

} // namespace

void drawMenuBar(Workbench& bench, const CostPanel& cost) {
    const Rect& place = bench.regions.menuBar;
    // A menu bar is as high as a line with its padding.
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                        {ImGui::GetStyle().FramePadding.x, 0.5F * (place.size().y - em(1.0F))});
    const Panel panel("menus", place, ImGuiWindowFlags_MenuBar | noScrolling);
    const bool open = ImGui::BeginMenuBar();
    ImGui::PopStyleVar();
    if (!open) {
        return;
    }
    if (barButton("All scenes", bench.dialog == Dialog::Browser,
                  "Browse the scenes, or search for a method, a parameter or an author (Ctrl+F)")) {
        bench.dialog = Dialog::Browser;
    }
    for (const Menu menu : {Menu::File, Menu::Edit, Menu::Go, Menu::View, Menu::Compare}) {
        drawMenu(bench, menu);
    }
    if (ImGui::MenuItem("Help")) {
        bench.dialog = Dialog::Help;
    }
    if (barButton("Inspect the frame", bench.session.inspection.isOpen(),
                  "Each pass's textures, uniforms and GLSL (I)")) {
        actions::toggleInspector(bench);
    }
    if (barButton("Lights", bench.lights.shown, "Drag the sun and the lights on the picture (L)")) {
        bench.lights.shown = !bench.lights.shown;
    }
    if (const float width = std::min(ImGui::GetContentRegionAvail().x, em(24.0F)); width > em(12.0F)) {
        ImGui::SetCursorPos({place.size().x - width - em(0.5F), 0.0F});
        if (cost.drawSummary(bench.session, width)) {
            bench.layout.right.folded = !bench.regions.right.empty();
        }
    }
    ImGui::EndMenuBar();
}

} // namespace vitrine::ui
