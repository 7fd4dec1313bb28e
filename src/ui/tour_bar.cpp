#include "ui/actions.hpp"
#include "ui/lessons.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

void drawSteps(Workbench& bench, float width) {
    Session& session = bench.session;
    const float end = ImGui::GetCursorPosX() + width;
    const std::optional<std::size_t> place = tourPlace(session);
    const auto arrow = [&bench](int step) {
        if (ImGui::ArrowButton(step < 0 ? "previous" : "next", step < 0 ? ImGuiDir_Left : ImGuiDir_Right)) {
            actions::flipPreset(bench, step);
        }
        tooltip(step < 0 ? "Previous step of the tour (Left)" : "Next step of the tour (Right)");
        ImGui::SameLine();
    };
    arrow(-1);
    arrow(1);
    const std::size_t count = session.tour().size();
    const std::string& name = session.preset().name;
    const std::string own = name.empty() ? fmt::format("A tour of {} steps", count) : name;
    ImGui::SetNextItemWidth(std::max(end - ImGui::GetCursorPosX(), em(2.0F)));
    if (ImGui::BeginCombo("##preset",
                          (place ? fmt::format("{} of {}: {}", *place + 1, count, wordsFor(name)) : own).c_str(),
                          ImGuiComboFlags_HeightLargest)) {
        for (std::size_t index = 0; index < count; ++index) {
            const Preset& preset = session.tour()[index];
            if (listedChoice(index, fmt::format("{}. {}", index + 1, wordsFor(preset.name)), place == index)) {
                session.showPreset(preset);
            }
            tooltip(session.instance().geometry() ? "" : preset.caption, "--preset " + preset.name);
        }
        ImGui::EndCombo();
    }
}

void drawClock(Workbench& bench) {
    Session& session = bench.session;
    if (ImGui::Button(session.playing ? "Pause###play" : "Play###play", {em(3.6F), 0.0F})) {
        session.playing = !session.playing;
    }
    tooltip("Play or pause (Space)");
    ImGui::SameLine();
    if (toggleButton("Step", false, "Advance by 1/60 s (N)")) {
        actions::stepTime(bench, 1);
    }
    ImGui::SameLine();
    // Whole minutes, so the scale holds still under the mouse.
    auto time = static_cast<float>(session.instance().time);
    const float end = 60.0F * std::max(std::ceil(time / 60.0F), 1.0F);
    ImGui::SetNextItemWidth(-1.0F);
    if (slider("##time", time, {0.0F, end}, "%.2f s")) {
        session.notices.attempt([&] { session.seek(checkedTime(time)); });
    }
}

} // namespace

void drawTourBar(Workbench& bench) {
    Session& session = bench.session;
    drawSteps(bench, std::min(0.5F * ImGui::GetContentRegionAvail().x, em(20.0F)));
    ImGui::SameLine(0.0F, em(1.2F));
    drawClock(bench);
    if (captionHolds(session.preset(), session.instance())) {
        wrappedText(session.preset().caption);
    } else if (session.instance().input()) {
        wrappedText("On your own file, each step of the tour tries its settings and leaves the camera to you.",
                    mutedColor);
    }
}

} // namespace vitrine::ui
