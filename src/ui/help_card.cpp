#include "ui/controls.hpp"
#include "ui/dialogs.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {

void drawHelpCard(Workbench& bench, bool appearing) {
    const Modal modal({em(56.0F), em(35.0F)}, appearing);
    const auto row = [](std::string_view input, std::string_view meaning) {
        const float start = ImGui::GetCursorPosX();
        text(input, accentColor);
        ImGui::SameLine();
        ImGui::SetCursorPosX(start + em(7.5F));
        wrappedText(meaning);
    };
    const auto rowsOf = [&row](std::initializer_list<Menu> menus) {
        for (const Menu menu : menus) {
            ImGui::Spacing();
            boldText(titleOf(menu));
            for (const Command& command : commands()) {
                if (command.menu == menu && !command.keyName.empty()) {
                    row(command.keyName, command.title);
                }
            }
        }
    };
    const int columns = std::clamp(static_cast<int>(ImGui::GetContentRegionAvail().x / em(17.5F)), 1, 3);
    if (ImGui::BeginTable("keys", columns)) {
        ImGui::TableNextColumn();
        ImGui::Spacing();
        boldText("Mouse");
        row("Left drag", "Orbit; with Shift, pan");
        row("Right drag", "Look around");
        row("Wheel", "Closer or further");
        row("W A S D, Q E", "Fly; with Shift, faster");
        row("Click", "Edit terrain, or focus");
        row("Ctrl+click", "Type a slider's value");
        row("Panel's edge", "Drag to resize; click to fold");
        rowsOf({Menu::File, Menu::Edit});
        ImGui::TableNextColumn();
        rowsOf({Menu::Go, Menu::Compare});
        ImGui::TableNextColumn();
        rowsOf({Menu::View});
        row("Esc", "Close what is open; twice, quit");
        ImGui::EndTable();
    }
    bench.dialog = modal.clickedOutside() ? Dialog::None : bench.dialog;
}

} // namespace vitrine::ui
