#include "ui/lessons.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <fmt/ranges.h>

namespace vitrine::ui {

void drawBufferPanel(Workbench& bench) {
    Session& session = bench.session;
    ImGui::SetNextItemWidth(-1.0F);
    if (ImGui::BeginCombo("##buffer", session.buffer.empty() ? "Picture" : wordsFor(session.buffer).c_str(),
                          ImGuiComboFlags_HeightLargest)) {
        if (ImGui::Selectable("Picture", session.buffer.empty())) {
            session.buffer.clear();
        }
        for (const BufferInfo& buffer : session.instance().buffers()) {
            if (ImGui::Selectable(wordsFor(buffer.name).c_str(), buffer.name == session.buffer)) {
                session.buffer = buffer.name;
            }
            tooltip(buffer.help, "--buffer " + buffer.name);
        }
        ImGui::EndCombo();
    }
    if (const ExposedBuffer* shown = session.runner().outputs().find(session.shownBuffer())) {
        const Size size = shown->texture->size();
        wrappedText(fmt::format("{}. {}x{}, from {:.3g} to {:.3g}.", shown->info->help, size.width, size.height,
                                shown->range.min, shown->range.max),
                    mutedColor);
    } else if (!session.buffer.empty()) {
        wrappedText("These settings do not make this buffer.", mutedColor);
    }
    if (const std::optional<Probe>& probe = bench.viewport.probe()) {
        text(fmt::format("{}, {}", probe->texel.x, probe->texel.y), mutedColor);
        textAtRight(fmt::format("{:.4g}", fmt::join(probe->values, "  ")));
    } else {
        text("Point at a pixel for its value", mutedColor);
    }
}

} // namespace vitrine::ui
