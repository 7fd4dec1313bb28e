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
          std::pair("SSIM", shown.ssim), std::pair("Maximum", shown.max), std::pair("FLIP", shown.flip)}) {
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
    if (toggleButton("Freeze", false, "Keep this frame as side B, whatever the camera and the clock do (Shift+P)")) {
        bench.session.freezeAsSideB();
    }
    for (const auto& [name, dialog, help] :
         {std::tuple("File", Dialog::OpenSideB, "Open an image or a preset as side B (Ctrl+I)"),
          std::tuple("Study", Dialog::Study, "Cost against error, over methods or settings (Ctrl+T)"),
          std::tuple("Flicker", Dialog::Flicker, "How much the error changes in motion (Ctrl+M)")}) {
        sameLineIfRoom(ImGui::CalcTextSize(name).x + em(1.0F));
        bench.dialog = toggleButton(name, false, help) ? dialog : bench.dialog;
    }
    ImGui::PushItemWidth(-1.0F);
    if (viewport.magnifying) {
        slider("##zoom", viewport.zoom, {2, 16}, "zoom %dx", ImGuiSliderFlags_AlwaysClamp);
    }
    if (bench.session.isComparing()) {
        for (const auto& [name, layout] :
             {std::pair("Wipe", CompareLayout::Wipe), std::pair("Split", CompareLayout::SideBySide),
              std::pair("Error", CompareLayout::HeatMap), std::pair("FLIP", CompareLayout::Flip)}) {
            viewport.layout =
                toggleButton(name, viewport.layout == layout, "How the sides are shown (V)") ? layout : viewport.layout;
            sameLineIfRoom(em(2.8F));
        }
        const bool stop = toggleButton("Stop", false, "Stop comparing (X)");
        if (viewport.layout == CompareLayout::HeatMap) {
            slider("##heat", viewport.heatScale, {0.004F, 1.0F}, "white at %.3f of the range",
                   ImGuiSliderFlags_Logarithmic | ImGuiSliderFlags_AlwaysClamp);
        }
        drawMetrics(bench.session.error().metrics(), bench.session.shownBuffer());
        if (stop) {
            bench.session.stopComparing();
        }
    }
    ImGui::PopItemWidth();
}

} // namespace vitrine::ui
