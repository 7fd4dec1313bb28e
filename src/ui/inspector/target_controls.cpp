#include "ui/inspector/texture_list.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

void drawChannels(TargetView& target) {
    const inspect::CapturedTexture& texture = *target.texture();
    const int channels = texture.channels();
    if (channels > 1 && !texture.isDepth() && !texture.packsLowByte) {
        if (toggleButton(channels > 2 ? "RGB" : "RG", !target.view.channel, "The channels as colours")) {
            target.chooseChannel(std::nullopt);
        }
        ImGui::SameLine();
    }
    std::array names{texture.isDepth() ? "Depth" : "R", texture.isDepth() ? "Stencil" : "G", "B", "A"};
    names[1] = texture.packsLowByte ? "Low byte" : names[1];
    for (int channel = 0; channel < channels && channels > 1; ++channel) {
        if (toggleButton(names.at(static_cast<std::size_t>(channel)), target.view.channel == channel,
                         "This channel alone")) {
            target.chooseChannel(channel);
        }
        ImGui::SameLine();
    }
    if (toggleButton("sRGB", target.view.encodeSrgb,
                     "Take the values for linear light, and encode them for the screen")) {
        target.view.encodeSrgb = !target.view.encodeSrgb;
    }
    const auto choose = [](const char* id, int& index, int count, const char* format) {
        if (count > 1) {
            sameLineIfRoom(em(6.0F));
            ImGui::SetNextItemWidth(em(6.0F));
            slider(id, index, {0, count - 1}, format, ImGuiSliderFlags_AlwaysClamp);
        }
    };
    choose("##mip", target.level, texture.levels, "Mip %d");
    constexpr std::array formats{"", "Layer %d", "Face %d", "Slice %d", ""};
    choose("##layer", target.layer, texture.layersAt(target.level),
           formats.at(static_cast<std::size_t>(texture.shape)));
}

/// The histogram, on which the nearer end of the range can be dragged.
void drawRangeHistogram(TargetView& target, float width) {
    Range<float>& range = target.view.range;
    const Range<float> axis = target.histogramRange();
    ImGui::InvisibleButton("histogram", {std::max(width, 1.0F), em(2.2F)});
    const Rect place{fromImGui(ImGui::GetItemRectMin()), fromImGui(ImGui::GetItemRectMax())};
    const auto xOf = [&](float value) {
        return glm::mix(place.min.x, place.max.x, std::clamp((value - axis.min) / (axis.max - axis.min), 0.0F, 1.0F));
    };
    if (ImGui::IsItemActive()) {
        const ImGuiIO& io = ImGui::GetIO();
        const float value = glm::mix(axis.min, axis.max, (io.MousePos.x - place.min.x) / place.size().x);
        const float gap = 0.002F * (axis.max - axis.min);
        // The histogram is framed around the range, so each end starts in its own half.
        if (io.MouseClickedPos[0].x < place.center().x) {
            range.min = std::min(value, range.max - gap);
        } else {
            range.max = std::max(value, range.min + gap);
        }
    }
    tooltip("How many values there are of each size, on a logarithmic scale. Drag the ends of the range");
    ImDrawList* canvas = ImGui::GetWindowDrawList();
    canvas->AddRectFilled(toImGui(place.min), toImGui(place.max), backdropColor);
    canvas->AddRectFilled({xOf(range.min), place.min.y}, {xOf(range.max), place.max.y},
                          ImGui::GetColorU32(ImGuiCol_FrameBg));
    drawHistogram(target.histogram(), sideBColor);
    for (const float end : {range.min, range.max}) {
        canvas->AddRectFilled({xOf(end) - em(0.07F), place.min.y}, {xOf(end) + em(0.07F), place.max.y}, accentColor);
    }
    if (ImGui::IsItemDeactivated()) {
        target.frameHistogram();
    }
}

} // namespace

void drawTargetControls(TargetView& target) {
    drawChannels(target);
    const float fieldWidth = em(5.2F);
    const auto field = [&](const char* id, float& end, std::string_view help) {
        float typed = end;
        ImGui::SetNextItemWidth(fieldWidth);
        if (ImGui::InputFloat(id, &typed, 0.0F, 0.0F, "%.4g", ImGuiInputTextFlags_AutoSelectAll) &&
            std::isfinite(typed)) {
            end = typed;
            target.frameHistogram();
        }
        tooltip(help);
    };
    field("##black", target.view.range.min, "The value that is black");
    ImGui::SameLine();
    drawRangeHistogram(target, ImGui::GetContentRegionAvail().x - fieldWidth - em(2.8F));
    ImGui::SameLine();
    field("##white", target.view.range.max, "The value that is white");
    ImGui::SameLine();
    if (toggleButton("Fit", false, "The range of nearly all the values")) {
        target.fitRange();
    }
    const inspect::TexelStatistics& statistics = target.statistics();
    text(fmt::format("From {:.5g} to {:.5g}", statistics.extremes.min, statistics.extremes.max), mutedColor);
    if (statistics.nans + statistics.infinities > 0) {
        textAtRight(fmt::format("{} NaN (magenta), {} infinite (cyan)", statistics.nans, statistics.infinities),
                    nanMarkColor);
    } else {
        textAtRight("No NaN", mutedColor);
    }
}

} // namespace vitrine::ui
