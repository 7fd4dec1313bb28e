#include "ui/inspector/inspector_panel.hpp"

#include "core/text.hpp"
#include "ui/gui.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

void drawUniformBlock(const inspect::UniformBlock& block) {
    if (!section(block.name.c_str(), block.name != "ViewUniforms") ||
        !ImGui::BeginTable(block.name.c_str(), 3, ImGuiTableFlags_SizingFixedFit | ImGuiTableFlags_RowBg)) {
        return;
    }
    ImGui::TableSetupColumn("type");
    ImGui::TableSetupColumn("name");
    ImGui::TableSetupColumn("value", ImGuiTableColumnFlags_WidthStretch);
    ImGui::PushFont(Gui::codeFont());
    for (const inspect::Uniform& uniform : block.members) {
        ImGui::TableNextColumn();
        text(uniform.type, sideBColor);
        ImGui::TableNextColumn();
        text(uniform.name);
        ImGui::TableNextColumn();
        std::vector<std::string> rows;
        std::ranges::transform(uniform.rows, std::back_inserter(rows), numbersText);
        text(rows.empty() ? "not bound" : join(rows, "\n") + (uniform.cut ? "\n..." : ""),
             rows.empty() ? mutedColor : accentColor);
    }
    ImGui::PopFont();
    ImGui::EndTable();
    if (block.unlisted > 0) {
        text(fmt::format("And {} more", block.unlisted), mutedColor);
    }
}

std::string titleOfProgram(const inspect::CapturedProgram& program) {
    return fmt::format("{}, {} draw{}", program.recipe.stages.empty() ? "Program" : program.recipe.stages.back(),
                       program.draws, program.draws == 1 ? "" : "s");
}

} // namespace

void InspectorPanel::draw(Workbench& bench, const CostTable& costs) {
    Inspection& inspection = bench.session.inspection;
    const float height = ImGui::GetContentRegionAvail().y - em(0.2F);
    if (inspection.pass() == nullptr) {
        text("Capturing the frame", mutedColor);
        return;
    }
    if (!ImGui::BeginTable("columns", 3,
                           ImGuiTableFlags_Resizable | ImGuiTableFlags_BordersInnerV |
                               ImGuiTableFlags_SizingStretchProp)) {
        return;
    }
    ImGui::TableSetupColumn("passes", ImGuiTableColumnFlags_WidthStretch, 0.17F);
    ImGui::TableSetupColumn("textures", ImGuiTableColumnFlags_WidthStretch, 0.35F);
    ImGui::TableSetupColumn("programs", ImGuiTableColumnFlags_WidthStretch, 0.48F);
    const auto column = [height](const char* id, const auto& contents) {
        ImGui::TableNextColumn();
        ImGui::BeginChild(id, {0.0F, height}, false, noScrolling);
        contents();
        ImGui::EndChild();
    };
    column("passes", [&] { drawPassList(inspection, costs); });
    column("textures", [&] { drawTextures(bench, *inspection.pass()); });
    column("programs", [&] { drawPrograms(bench, *inspection.pass()); });
    ImGui::EndTable();
}

void InspectorPanel::drawPassList(Inspection& inspection, const CostTable& costs) {
    const inspect::CapturedFrame& frame = inspection.frame();
    for (const int step : {-1, 1}) {
        if (ImGui::ArrowButton(step < 0 ? "previous" : "next", step < 0 ? ImGuiDir_Up : ImGuiDir_Down)) {
            inspection.stepPass(step);
        }
        tooltip(step < 0 ? "Previous pass (Up)" : "Next pass (Down)");
        ImGui::SameLine();
    }
    const std::size_t chosen = inspection.passIndex().value_or(0);
    text(fmt::format("{} of {}", chosen + 1, frame.size()));
    textAtRight("ms", mutedColor, em(0.7F));
    const bool moved = std::exchange(listed_, frame[chosen].key) != frame[chosen].key;
    program_ = moved ? 0 : program_;

    ImGui::BeginChild("list", {0.0F, 0.0F}, false, ImGuiWindowFlags_AlwaysVerticalScrollbar);
    for (std::size_t index = 0; index < frame.size(); ++index) {
        const inspect::CapturedPass& pass = frame[index];
        if (ImGui::Selectable(fmt::format("##{}", index).c_str(), index == chosen)) {
            inspection.choosePass(index);
        }
        const bool clipped = ImGui::GetItemRectMin().y < ImGui::GetWindowPos().y ||
                             ImGui::GetItemRectMax().y > ImGui::GetWindowPos().y + ImGui::GetWindowHeight();
        if (moved && index == chosen && clipped) {
            ImGui::SetScrollHereY();
        }
        const CostRow* cost = costs.find(pass.key.name);
        tooltip(pass.purpose, cost != nullptr ? "The time is that of all the passes of this name"
                                              : "A frame in which nothing has changed keeps its last result");
        ImGui::SameLine(em(1.1F));
        drawSwatchBefore(colorOfPass(pass.key.name));
        text(pass.key.name);
        if (pass.key.occurrence == 0) {
            textAtRight(cost != nullptr ? fmt::format("{:.{}f}", cost->milliseconds, costs.decimals) : "kept",
                        mutedColor);
        }
    }
    ImGui::EndChild();
}

void InspectorPanel::drawTextures(Workbench& bench, const inspect::CapturedPass& pass) {
    Inspection& inspection = bench.session.inspection;
    wrappedText(pass.purpose.empty() ? pass.key.name : pass.purpose + ".", accentColor);
    if (!pass.state.empty()) {
        wrappedText(join(pass.state, ", "), mutedColor);
    }
    TargetView& target = bench.viewport.target;
    target.follow(inspection.shownTexture());
    if (target.texture() != nullptr) {
        drawTargetControls(target);
    }
    ImGui::BeginChild(fmt::format("{}{}", pass.key.name, pass.key.occurrence).c_str());
    textures_.draw(inspection, pass);
    ImGui::EndChild();
}

void InspectorPanel::drawPrograms(Workbench& bench, const inspect::CapturedPass& pass) {
    if (pass.programs.empty()) {
        wrappedText("No shader runs in this pass: it clears, copies or uploads, or has nothing to draw.", mutedColor);
        return;
    }
    program_ = std::min(program_, pass.programs.size() - 1);
    for (const bool uniforms : {false, true}) {
        showsUniforms_ = toggleButton(uniforms ? "Uniforms" : "GLSL", showsUniforms_ == uniforms,
                                      uniforms ? "As they were at the program's first draw" : "")
                             ? uniforms
                             : showsUniforms_;
        ImGui::SameLine();
    }
    if (pass.programs.size() == 1) {
        text(titleOfProgram(pass.programs.front()), mutedColor);
    } else {
        ImGui::SetNextItemWidth(-1.0F);
        const std::string present = fmt::format("Program {} of {}: {}", program_ + 1, pass.programs.size(),
                                                titleOfProgram(pass.programs[program_]));
        if (ImGui::BeginCombo("##program", present.c_str())) {
            for (std::size_t index = 0; index < pass.programs.size(); ++index) {
                program_ =
                    listedChoice(index, titleOfProgram(pass.programs[index]), index == program_) ? index : program_;
            }
            ImGui::EndCombo();
        }
    }
    const inspect::CapturedProgram& program = pass.programs[program_];
    if (!showsUniforms_) {
        code_.draw(bench, program.recipe);
        return;
    }
    ImGui::BeginChild("uniforms");
    std::ranges::for_each(program.uniforms, drawUniformBlock);
    if (program.uniforms.empty()) {
        text("It has none.", mutedColor);
    }
    ImGui::EndChild();
}

} // namespace vitrine::ui
