#include "ui/panels.hpp"
#include "ui/theme.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {

void drawResolutionPanel(Session& session) {
    DynamicResolution& resolution = session.resolution;
    ImGui::Checkbox("Dynamic resolution", &resolution.enabled);
    tooltip("Draws fewer pixels while anything moves, to hold a frame rate (G)",
            "Doug Binks, Dynamic Resolution Rendering, 2011");
    if (!resolution.enabled) {
        return;
    }
    textAtRight(fmt::format("{:.0f}%", 100.0F * resolution.scale()), accentColor);
    ImGui::PushItemWidth(0.32F * ImGui::GetContentRegionAvail().x - em(0.1F));
    slider("##rate", resolution.framesPerSecond, {5.0F, 240.0F}, "%.0f fps",
           ImGuiSliderFlags_Logarithmic | ImGuiSliderFlags_AlwaysClamp);
    tooltip("The frame rate to aim for");
    ImGui::SameLine();
    slider("##lowest", resolution.lowestScale, {0.25F, 1.0F}, "min %.2f", ImGuiSliderFlags_AlwaysClamp);
    tooltip("The lowest scale");
    ImGui::SameLine();
    constexpr std::array names{"point", "bilinear", "bicubic"};
    const auto filter = static_cast<std::size_t>(resolution.filter);
    if (ImGui::Button(names.at(filter), {-1.0F, 0.0F})) {
        resolution.filter = static_cast<ScalingFilter>((filter + 1) % names.size());
    }
    tooltip("How the picture is enlarged; click for the next");
    ImGui::PopItemWidth();
}

} // namespace vitrine::ui
