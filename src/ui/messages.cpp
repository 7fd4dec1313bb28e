#include "ui/job_dialog.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {

void drawMessages(Workbench& bench, const Rect& area) {
    Session& session = bench.session;
    const bool working = bench.job && bench.job->running() && !JobDialog::draws(bench.dialog);
    const std::vector<Notices::Notice>& notices = session.notices.current();
    if (notices.empty() && !session.loading() && !working && session.shaderErrors().empty()) {
        return;
    }
    float width = session.shaderErrors().empty() ? em(session.loading() || working ? 22.0F : 0.0F) : FLT_MAX;
    for (const Notices::Notice& notice : notices) {
        width = std::max(width, ImGui::CalcTextSize(notice.text.c_str()).x + em(1.6F));
    }
    const Panel panel("messages", {area.center().x, area.max.y - em(2.2F)}, {0.5F, 1.0F},
                      {std::min(width, std::clamp(area.size().x - em(1.0F), em(16.0F), em(44.0F))), 0.0F},
                      ImGuiWindowFlags_NoInputs);
    if (!session.shaderErrors().empty()) {
        constexpr std::size_t maxCharacters = 1200; // The rest is on the terminal.
        boldText("A shader does not compile. Its last good version is running.", errorColor);
        wrappedText(session.shaderErrors().substr(0, maxCharacters));
    }
    for (const Notices::Notice& notice : notices) {
        wrappedText(notice.text, notice.isError ? errorColor : 0);
    }
    if (const std::optional<Loader>& loader = session.loading()) {
        drawLoading(*loader);
    }
    if (working) {
        drawJobProgress(*bench.job);
    }
}

void drawLoading(const Loader& loader) {
    const auto dots = static_cast<std::size_t>(3.0 * ImGui::GetTime()) % 4;
    wrappedText(loader.message() + std::string(dots, '.'), accentColor);
    if (const auto [step, fraction] = loader.progress(); !step.empty()) {
        ImGui::ProgressBar(fraction, {-1.0F, em(0.35F)}, "");
    }
}

} // namespace vitrine::ui
