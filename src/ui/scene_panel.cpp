#include "core/text.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {

void ScenePanel::draw(Workbench& bench) {
    if (std::exchange(bench.searchWanted, false)) {
        ImGui::SetKeyboardFocusHere();
    }
    bool chooseFirst = textField("##search", "Search scenes (Ctrl+F)", search_);
    const std::string wanted = toLower(trim(search_));
    bool found = false;
    ImGui::Columns(2, nullptr, false);
    for (const SceneInfo& scene : allScenes()) {
        if (toLower(scene.id + " " + scene.title + " " + scene.summary).find(wanted) == std::string::npos) {
            continue;
        }
        found = true;
        const bool clicked = ImGui::Selectable(scene.title.c_str(), &scene == &bench.session.instance().info());
        tooltip(scene.summary, scene.id);
        ImGui::NextColumn();
        if (clicked || std::exchange(chooseFirst, false)) {
            bench.session.showScene(scene);
            search_.clear();
        }
    }
    ImGui::Columns(1);
    if (!found) {
        text("No scene matches", mutedColor);
    }
}

} // namespace vitrine::ui
