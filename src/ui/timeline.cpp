#include "ui/actions.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {

void drawTimeline(Workbench& bench) {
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
    if (ImGui::SliderFloat("##time", &time, 0.0F, end, "%.2f s")) {
        session.notices.attempt([&] { session.seek(checkedTime(time)); });
    }
}

} // namespace vitrine::ui
