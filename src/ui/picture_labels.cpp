#include "ui/picture_labels.hpp"

#include "core/color.hpp"
#include "ui/lessons.hpp"

#include <fmt/ranges.h>

namespace vitrine::ui {
namespace {

std::string costText(Runner& runner) {
    const FrameOutputs& outputs = runner.outputs();
    if (outputs.progress < 1.0F) {
        return fmt::format("Refining: {:.0f}%", 100.0F * outputs.progress);
    }
    return outputs.referenceSeconds > 0.0 ? fmt::format("Took {:.3g} s", outputs.referenceSeconds)
                                          : fmt::format("{:.1f} ms", runner.timing().milliseconds);
}

std::string sideLabel(std::string_view letter, std::span<const Assignment> differences, Runner& runner) {
    std::vector<std::string> words;
    for (const auto& [name, value] : differences.first(std::min<std::size_t>(differences.size(), 2))) {
        const bool choice = runner.instance().parameters()[name].type() == ParameterType::Choice;
        const std::string shown = choice ? wordsFor(toText(value)) : toText(value).substr(0, 16);
        words.push_back(name == "method" ? shown : fmt::format("{}: {}", wordsFor(name), shown));
    }
    return fmt::format("{}  {}{}\n{}{}", letter, fmt::join(words, ", "), differences.size() > 2 ? " ..." : "",
                       costText(runner), runner.hasFrozenShaders() ? ", shaders as pinned" : "");
}

} // namespace

void drawLegend(const std::string& least, const std::string& most, const Rect& pane) {
    constexpr int bands = 64;
    const glm::vec2 size(em(14.0F), em(0.8F));
    const glm::vec2 corner(pane.center().x - (0.5F * size.x), pane.min.y + em(3.9F));
    for (int band = 0; band < bands; ++band) {
        const glm::vec2 fractions = glm::vec2(band, band + 1) / float{bands};
        const glm::vec3 color = heatColor(fractions.x);
        ImGui::GetBackgroundDrawList()->AddRectFilled({corner.x + (size.x * fractions.x), corner.y},
                                                      {corner.x + (size.x * fractions.y), corner.y + size.y},
                                                      ImGui::GetColorU32({color.r, color.g, color.b, 1.0F}));
    }
    plate(corner + glm::vec2(0.0F, 0.5F * size.y), {1.0F, 0.5F}, least, IM_COL32_WHITE);
    plate(corner + glm::vec2(size.x, 0.5F * size.y), {0.0F, 0.5F}, most, IM_COL32_WHITE);
}

void cornerPlate(const Rect& pane, glm::vec2 corner, const std::string& words, ImU32 color) {
    plate(glm::mix(pane.min + em(0.4F), pane.max - em(0.4F), corner), corner, words, color);
}

void drawSideLabels(Session& session, const std::array<Rect, 2>& panes) {
    Runner& a = session.runner();
    if (a.picture().size() != session.pictureSize()) {
        cornerPlate(panes[0], {1.0F, 1.0F},
                    fmt::format("Dynamic resolution: {:.0f}%{}",
                                100.0F * a.picture().size().vec().x / session.pictureSize().vec().x,
                                session.playing ? ". Pause to sharpen" : ""),
                    mutedColor);
    }
    const std::optional<std::array<Side, 2>> sides = session.sides();
    if (!sides) {
        if (a.outputs().progress < 1.0F) {
            cornerPlate(panes[0], {0.0F, 0.0F}, costText(a), accentColor);
        }
        return;
    }
    const std::vector<Assignment> method{{"method", session.instance().parameters()["method"].value()}};
    const auto differences =
        session.sideB() != nullptr ? session.sideB()->differencesFrom(session.instance()) : std::array{method, method};
    const auto words = [&](std::string_view letter, std::size_t index) {
        if (const auto* still = std::get_if<const Still*>(&sides->at(index))) {
            return fmt::format("{}  {}\n{}", letter, (*still)->label.title, (*still)->label.detail);
        }
        return sideLabel(letter, differences.at(index), *std::get<Runner*>(sides->at(index)));
    };
    cornerPlate(panes[0], {0.0F, 0.0F}, words("A", 0), accentColor);
    cornerPlate(panes[1], {panes[0].min != panes[1].min ? 0.0F : 1.0F, 0.0F}, words("B", 1), sideBColor);
    if (const std::optional<measure::Metrics>& error = session.error().metrics()) {
        cornerPlate(panes[1], {1.0F, 1.0F},
                    fmt::format("MAE {:.4g}   SSIM {:.4f}   FLIP {:.4f}", error->mae, error->ssim, error->flip),
                    IM_COL32_WHITE);
    }
}

} // namespace vitrine::ui
