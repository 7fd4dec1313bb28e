#include "ui/overlay.hpp"

#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

// In lines of text.
constexpr float margin = 0.5F;
constexpr float leftWidth = 19.5F;
constexpr float rightWidth = 16.0F;
constexpr float timelineHeight = 2.4F;

/// In a narrower window the right sidebar joins the left one.
bool hasRoomForTwoSidebars() {
    return ImGui::GetIO().DisplaySize.x > em(leftWidth + rightWidth + 18.0F);
}

} // namespace

glm::vec4 Overlay::freeArea(const Workbench& bench) {
    const glm::vec2 screen = fromImGui(ImGui::GetIO().DisplaySize);
    glm::vec4 insets(em(margin));
    if (bench.overlayShown) {
        insets += glm::vec4(em(leftWidth + margin), 0.0F, hasRoomForTwoSidebars() ? em(rightWidth + margin) : 0.0F,
                            em(timelineHeight + margin));
    }
    return {insets.x, insets.y, screen.x - insets.z, screen.y - insets.w};
}

void Overlay::draw(Workbench& bench) {
    cost_.record(bench.session);
    const glm::vec4 area = freeArea(bench);
    if (bench.overlayShown) {
        drawSidebars(bench);
        const Panel timeline("timeline", {area.x, area.w + em(margin)}, {0.0F, 0.0F},
                             {std::max(area.z - area.x, em(12.0F)), em(timelineHeight)}, ImGuiWindowFlags_NoScrollbar);
        drawTimeline(bench);
    }
    drawMessages(bench.session, area);
    files_.drawDialog(bench);
    drawHelpCard(bench);
}

void Overlay::drawSidebars(Workbench& bench) {
    const glm::vec2 screen = fromImGui(ImGui::GetIO().DisplaySize);
    const auto limitHeight = [&] {
        ImGui::SetNextWindowSizeConstraints({0.0F, 0.0F}, {screen.x, screen.y - em(2.0F * margin)});
    };
    const auto drawInstruments = [&] {
        FilePanel::drawButtons(bench);
        inputs_.draw(bench.session);
        if (section("Compare")) {
            drawComparePanel(bench);
        }
        if (section("Buffers")) {
            drawBufferPanel(bench);
        }
        if (section("Cost")) {
            drawResolutionPanel(bench.session);
            cost_.draw(bench.session);
        }
    };
    {
        limitHeight();
        const Panel left("scene", glm::vec2(em(margin)), {0.0F, 0.0F}, {em(leftWidth), 0.0F});
        scenes_.draw(bench);
        if (section("Presets")) {
            drawPresetPanel(bench);
        }
        if (section("Parameters")) {
            drawParameterPanel(bench);
        }
        if (!hasRoomForTwoSidebars()) {
            ImGui::Separator();
            drawInstruments();
            return;
        }
    }
    limitHeight();
    const Panel right("instruments", {screen.x - em(margin), em(margin)}, {1.0F, 0.0F}, {em(rightWidth), 0.0F});
    drawInstruments();
}

} // namespace vitrine::ui
