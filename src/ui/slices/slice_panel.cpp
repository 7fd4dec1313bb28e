#include "ui/slices/slice_panel.hpp"

#include "ui/parameter_controls.hpp"
#include "ui/widgets.hpp"

#include <cmath>

namespace vitrine::ui {
namespace {

constexpr ImU32 crosshairColor = IM_COL32(110, 190, 255, 150);

/// `pivot` is the text's point, from 0 to 1, that lands on `position`.
void textAt(glm::vec2 position, glm::vec2 pivot, std::string_view words, ImU32 color) {
    const glm::vec2 size = fromImGui(ImGui::CalcTextSize(words.data(), words.data() + words.size()));
    ImGui::GetWindowDrawList()->AddText(toImGui(glm::round(position - pivot * size)), color, words.data(),
                                        words.data() + words.size());
}

/// It leaves the sample itself clear.
void drawCrosshair(const Rect& picture, glm::vec2 place) {
    const glm::vec2 centre = glm::floor(glm::mix(picture.min, picture.max, place));
    for (const glm::vec2 way : {glm::vec2(1, 0), glm::vec2(-1, 0), glm::vec2(0, 1), glm::vec2(0, -1)}) {
        const auto along = [&](float distance) {
            return toImGui(glm::clamp(centre + distance * way, picture.min, picture.max));
        };
        ImGui::GetWindowDrawList()->AddLine(along(em(0.5F)), along(1e5F), crosshairColor);
    }
}

/// With the counts on a logarithmic scale. A click or a drag sets the level.
void drawLevels(Workbench& bench, Parameter& iso, const Levels& levels) {
    const glm::vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    const Rect plot{corner,
                    corner + glm::max(fromImGui(ImGui::GetContentRegionAvail()) - glm::vec2(0.0F, em(1.4F)), 1.0F)};
    ImGui::InvisibleButton("histogram", toImGui(plot.size()));
    ImDrawList* canvas = ImGui::GetWindowDrawList();
    canvas->AddRectFilled(toImGui(plot.min), toImGui(plot.max), backdropColor);
    drawHistogram(levels.histogram, IM_COL32(110, 190, 255, 170));

    const Range<double> range{levels.lowest, levels.highest};
    const double span = std::max(range.max - range.min, 1e-38);
    const auto xOf = [&](double value) {
        return glm::mix(plot.min.x, plot.max.x, static_cast<float>(std::clamp((value - range.min) / span, 0.0, 1.0)));
    };
    for (const double tick : axisTicks(range, plot.size().x / em(3.6F))) {
        canvas->AddLine({xOf(tick), plot.max.y}, {xOf(tick), plot.max.y + em(0.25F)}, mutedColor);
        const float edge =
            (xOf(tick) > plot.max.x - em(1.3F) ? 0.5F : 0.0F) - (xOf(tick) < plot.min.x + em(1.3F) ? 0.5F : 0.0F);
        textAt({xOf(tick), plot.max.y + em(0.3F)}, {0.5F + edge, 0.0F}, fmt::format("{:g}", tick), mutedColor);
    }
    const float level = std::get<float>(iso.value());
    const bool onRight = xOf(level) > plot.center().x;
    canvas->AddLine({xOf(level), plot.min.y}, {xOf(level), plot.max.y}, accentColor, em(0.1F));
    textAt({xOf(level) + em(onRight ? -0.3F : 0.3F), plot.min.y}, {onRight ? 1.0F : 0.0F, 0.0F},
           fmt::format("iso {:g}", level), accentColor);

    const double fraction = std::clamp((ImGui::GetIO().MousePos.x - plot.min.x) / plot.size().x, 0.0F, 1.0F);
    const auto pointed = static_cast<float>(range.min + (fraction * span));
    if (ImGui::IsItemActive()) {
        bench.session.notices.attempt([&] { iso.assign(pointed); });
    } else if (ImGui::IsItemHovered() && !levels.histogram.empty()) {
        const auto bin = static_cast<std::size_t>(fraction * static_cast<double>(levels.histogram.size()));
        tooltip(fmt::format("{:.0f} samples near {:.4g}. Click to put the surface there",
                            levels.histogram[std::min(bin, levels.histogram.size() - 1)], pointed),
                "Heights are logarithmic");
    }
}

} // namespace

std::vector<double> axisTicks(Range<double> range, double count) {
    if (range.max <= range.min) {
        return {range.min};
    }
    const double least = (range.max - range.min) / std::max(count, 1.0);
    double step = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {2.0, 2.5, 2.0}) { // To 2, 5 and 10 times a power of ten.
        step *= step < least ? factor : 1.0;
    }
    std::vector<double> ticks;
    for (auto index = std::llround(std::ceil(range.min / step)); static_cast<double>(index) * step <= range.max;
         ++index) {
        ticks.push_back(static_cast<double>(index) * step);
    }
    return ticks;
}

void SlicePanel::draw(Workbench& bench) {
    SceneInstance& instance = bench.session.instance();
    const ContentInfo& content = instance.contentInfo();
    if (volume_ != content.volume) {
        const bool sameGrid = volume_ && volume_->lattice == content.volume->lattice; // As for another frame.
        cursor_ = sameGrid ? cursor_ : content.volume->lattice.size / 2;
        volume_ = content.volume;
        std::ranges::for_each(pictures_, [](Picture& picture) { picture.painted.reset(); });
    }
    Parameter& iso = instance.parameters()["iso"];
    const Levels& levels = content.levels.value();
    const glm::vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    const glm::vec2 room = fromImGui(ImGui::GetContentRegionAvail());
    const float gap = em(0.5F);
    const glm::vec2 cell(std::floor(std::min(0.24F * room.x - gap, 1.25F * room.y)), room.y);

    std::optional<glm::ivec3> hovered;
    glm::vec2 next = corner;
    for (const int normal : {1, 2, 0}) {
        const std::optional<glm::ivec3> under =
            drawSlice(normal, {next, next + cell}, {.greys = levels.measured, .iso = std::get<float>(iso.value())});
        hovered = under ? under : hovered;
        next.x += cell.x + gap;
    }
    ImGui::SetCursorScreenPos(toImGui(next));
    ImGui::BeginGroup();
    drawReadout(hovered.value_or(cursor_), hovered.has_value());
    drawLevels(bench, iso, levels);
    ImGui::EndGroup();
}

std::optional<glm::ivec3> SlicePanel::drawSlice(int normal, const Rect& room, SliceView::Style style) {
    const SliceView view(*volume_, normal);
    const Rect well{room.min + glm::vec2(0.0F, em(1.3F)), room.max};
    if (well.empty()) {
        return std::nullopt;
    }
    const Rect place = well.fitting(view.aspect());
    ImGui::SetCursorScreenPos(toImGui(well.min));
    ImGui::PushID(normal);
    ImGui::InvisibleButton("slice", toImGui(well.size()));
    ImGui::PopID();
    const ImGuiIO& io = ImGui::GetIO();
    const int slices = volume_->lattice.size[view.axis()];
    int& slice = cursor_[view.axis()];
    if (ImGui::IsItemHovered() && io.MouseWheel != 0.0F) {
        slice = std::clamp(slice + ((io.MouseWheel > 0.0F ? 1 : -1) * (io.KeyShift ? 10 : 1)), 0, slices - 1);
    }
    const glm::ivec3 pointed = view.sampleAt((fromImGui(io.MousePos) + 0.5F - place.min) / place.size(), slice);
    cursor_ = ImGui::IsItemActive() ? pointed : cursor_;

    const glm::ivec2 pixels(glm::max(place.size() * fromImGui(io.DisplayFramebufferScale), 1.0F));
    style.size = {pixels.x, pixels.y};
    style.lineWidth = static_cast<int>(std::max(em(0.07F) * io.DisplayFramebufferScale.x, 1.0F));
    Picture& picture = pictures_.at(static_cast<std::size_t>(normal));
    const std::pair wanted(slice, style.iso);
    if (std::exchange(picture.painted, wanted) != wanted || picture.texture.size() != style.size) {
        picture.texture.ensure({.format = gl::Format::Rgba8, .size = style.size});
        picture.texture.upload(view.paint(slice, style));
    }
    ImGui::GetWindowDrawList()->AddRectFilled(toImGui(well.min), toImGui(well.max), backdropColor);
    drawTexture(picture.texture, place);
    drawCrosshair(place, view.placeOf(cursor_));
    textAt(room.min, {0.0F, 0.0F}, view.title(), lessonColor);
    textAt({room.max.x, room.min.y}, {1.0F, 0.0F}, fmt::format("{} of 0-{}", slice, slices - 1), mutedColor);
    textAt({well.max.x - em(0.15F), well.center().y}, {1.0F, 1.0F}, view.directions()[0], sideBColor);
    textAt({well.center().x + em(0.2F), well.min.y}, {0.0F, 0.0F}, view.directions()[1], sideBColor);
    return ImGui::IsItemHovered() && place.contains(fromImGui(io.MousePos)) ? std::optional(pointed) : std::nullopt;
}

void SlicePanel::drawReadout(glm::ivec3 sample, bool hovered) const {
    const float value = volume_->valueAt(sample);
    const Label* label = volume_->labelOf(value);
    boldText(fmt::format("{:.7g}", value), hovered ? accentColor : 0);
    tooltip("The value under the mouse, or else at the crosshair. Click a slice to move that, and scroll to step");
    ImGui::SameLine();
    text(label != nullptr && !label->name.empty() ? label->name
                                                  : fmt::format("sample {}, {}, {}", sample.x, sample.y, sample.z),
         mutedColor);
    const glm::vec3 position = volume_->lattice.gridToWorld * glm::vec4(sample, 1.0F);
    text(fmt::format("at {:.5g}, {:.5g}, {:.5g}", position.x, position.y, position.z), mutedColor);
    tooltip("In the file's own coordinates");
}

} // namespace vitrine::ui
