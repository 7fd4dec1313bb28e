#include "ui/actions.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

void drawMetrics(const std::optional<measure::Metrics>& error, std::string_view buffer) {
    text(buffer.empty() ? "Error in the picture" : fmt::format("Error in {}", buffer), mutedColor);
    const measure::Metrics shown = error.value_or(measure::Metrics());
    for (const auto& [name, value] :
         {std::pair("MAE", shown.mae), std::pair("RMSE", shown.rmse), std::pair("PSNR, dB", shown.psnr),
          std::pair("SSIM", shown.ssim), std::pair("Maximum", shown.max)}) {
        text(name);
        textAtRight(error ? fmt::format("{:.4g}", value) : "...");
    }
}

} // namespace

void drawComparePanel(Workbench& bench) {
    Viewport& viewport = bench.viewport;
    if (toggleButton("Reference", false, "Compare with ground truth (R)")) {
        actions::toggleReference(bench);
    }
    ImGui::SameLine();
    if (toggleButton("Pin as B", false, "Keep these settings and shaders as side B, then change side A (P)")) {
        bench.session.pinAsSideB();
    }
    ImGui::SameLine();
    if (toggleButton("Magnifier", viewport.magnifying, "Enlarge the pixels under the mouse (Z)")) {
        viewport.magnifying = !viewport.magnifying;
    }
    ImGui::PushItemWidth(-1.0F);
    if (viewport.magnifying) {
        slider("##zoom", viewport.zoom, {2, 16}, "zoom %dx", ImGuiSliderFlags_AlwaysClamp);
    }
    if (const SideB* side = bench.session.sideB()) {
        for (const auto& [name, layout] :
             {std::pair("Wipe", CompareLayout::Wipe), std::pair("Split", CompareLayout::SideBySide),
              std::pair("Error", CompareLayout::HeatMap)}) {
            viewport.layout =
                toggleButton(name, viewport.layout == layout, "How the sides are shown (V)") ? layout : viewport.layout;
            ImGui::SameLine();
        }
        const bool stop = toggleButton("Stop", false, "Stop comparing (X)");
        if (viewport.layout == CompareLayout::HeatMap) {
            slider("##heat", viewport.heatScale, {0.004F, 1.0F}, "white at %.3f of the range",
                   ImGuiSliderFlags_Logarithmic | ImGuiSliderFlags_AlwaysClamp);
        }
        drawMetrics(side->error(), bench.session.shownBuffer());
        if (stop) {
            bench.session.stopComparing();
        }
    }
    ImGui::PopItemWidth();
}

} // namespace vitrine::ui
