#include "measure/statistics.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <map>

namespace vitrine::ui {
namespace {

constexpr std::size_t graphFrames = 100;
constexpr std::size_t typicalFrames = 7;

/// A frame with more passes than this is listed by groups.
constexpr std::size_t maxRows = 24;

std::string_view groupOf(std::string_view pass) {
    return pass.substr(0, pass.find('/'));
}

/// Passes of one group share a hue. Groups take theirs as they are first seen, a golden angle apart.
ImU32 colorOfPass(std::string_view name) {
    static std::map<std::string_view, std::size_t> groups;
    const std::size_t group = groups.try_emplace(groupOf(name), groups.size()).first->second;
    const float shade = static_cast<float>(std::hash<std::string_view>()(name) % 100) / 100.0F;
    return ImColor::HSV(glm::fract(0.55F + (0.618F * static_cast<float>(group))), 0.55F, 0.55F + (0.45F * shade));
}

std::string formatCount(double value) {
    return std::abs(value) >= 1e6 ? fmt::format("{:.2f} M", value / 1e6) : fmt::format("{:.6g}", value);
}

} // namespace

void CostPanel::record(Session& session) {
    if (std::exchange(generation_, session.generation()) != session.generation()) {
        history_.clear();
    }
    const gl::FrameTiming& timing = session.runner().timing();
    // A scene's first frame also compiles its shaders, and would flatten the graph.
    if (timing.frame > 1 && (history_.empty() || history_.back().frame != timing.frame)) {
        history_.push_back(timing);
    }
    if (history_.size() > graphFrames) {
        history_.pop_front();
    }
}

double CostPanel::typical(std::string_view pass) const {
    std::vector<double> samples;
    for (auto frame = history_.rbegin(); frame != history_.rend() && samples.size() < typicalFrames; ++frame) {
        const auto found = std::ranges::find(frame->passes, pass, &gl::PassTime::name);
        if (pass.empty() || found != frame->passes.end()) {
            samples.push_back(pass.empty() ? frame->milliseconds : found->milliseconds);
        }
    }
    return measure::summarize(std::move(samples)).median;
}

void CostPanel::drawGraph() const {
    const glm::vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    const glm::vec2 size(ImGui::GetContentRegionAvail().x, em(3.6F));
    ImGui::Dummy(toImGui(size));
    ImDrawList* canvas = ImGui::GetWindowDrawList();
    canvas->AddRectFilled(toImGui(corner), toImGui(corner + size), ImGui::GetColorU32(ImGuiCol_FrameBg));

    std::vector<double> totals;
    std::ranges::transform(history_, std::back_inserter(totals), &gl::FrameTiming::milliseconds);
    const double top = std::max(1.25 * measure::summarize(std::move(totals)).p95, 1e-3);
    const float width = size.x / graphFrames;
    float left = corner.x + size.x - (width * static_cast<float>(history_.size()));
    for (const gl::FrameTiming& frame : history_) {
        float bottom = corner.y + size.y;
        for (const gl::PassTime& pass : frame.passes) {
            const float above = std::max(bottom - (size.y * static_cast<float>(pass.milliseconds / top)), corner.y);
            canvas->AddRectFilled({left, above}, {left + width, bottom}, colorOfPass(pass.name));
            bottom = above;
        }
        left += width;
    }
    tooltip(fmt::format("The last {} frames, pass by pass. The top is {:.1f} ms.", graphFrames, top));
}

void CostPanel::draw(Session& session) const {
    boldText("Frame");
    textAtRight(fmt::format("{:.2f} ms", typical({})));
    drawGraph();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {em(0.4F), em(0.06F)});
    const std::vector<gl::PassTime>& passes = session.runner().timing().passes;
    std::vector<gl::PassTime> rows;
    for (const gl::PassTime& pass : passes) {
        const std::string_view name = passes.size() > maxRows ? groupOf(pass.name) : pass.name;
        const auto row = std::ranges::find(rows, name, &gl::PassTime::name);
        (row != rows.end() ? *row : rows.emplace_back(gl::PassTime{name})).milliseconds += typical(pass.name);
    }
    for (const gl::PassTime& pass : rows) {
        const glm::vec2 swatch = fromImGui(ImGui::GetCursorScreenPos()) + glm::vec2(0.0F, em(0.2F));
        ImGui::GetWindowDrawList()->AddRectFilled(toImGui(swatch), toImGui(swatch + em(0.6F)), colorOfPass(pass.name));
        ImGui::SetCursorPosX(ImGui::GetCursorPosX() + em(1.0F));
        text(pass.name);
        textAtRight(fmt::format("{:.2f}", pass.milliseconds));
    }
    ImGui::Dummy({0.0F, em(0.3F)});
    for (const Counter& counter : session.runner().outputs().counters) {
        text(counter.name, mutedColor);
        textAtRight(formatCount(counter.value), mutedColor);
    }
    text("GPU memory", mutedColor);
    textAtRight(fmt::format("{:.0f} MiB", static_cast<double>(session.runner().gpuBytes()) / (1024.0 * 1024.0)),
                mutedColor);
    ImGui::PopStyleVar();
}

} // namespace vitrine::ui
