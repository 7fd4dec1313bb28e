#include "measure/statistics.hpp"
#include "ui/lessons.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

/// From 0 to 1, and the same on every system, which std::hash is not. It is FNV-1a.
float fractionOfName(std::string_view name) {
    std::uint32_t hash = 2166136261U;
    for (const char letter : name) {
        hash = (hash ^ static_cast<unsigned char>(letter)) * 16777619U;
    }
    return static_cast<float>(hash % 1000U) / 1000.0F;
}

std::string formatCount(double value) {
    return std::abs(value) >= 1e6 ? fmt::format("{:.2f} M", value / 1e6) : fmt::format("{:.6g}", value);
}

/// What a reference costs is what it took to make, and not the frames that go on showing it.
std::optional<std::string> referenceText(const FrameOutputs& outputs) {
    if (outputs.progress < 1.0F) {
        return fmt::format("Reference: {:.0f}% done", 100.0F * outputs.progress);
    }
    return outputs.referenceSeconds > 0.0
               ? std::optional(fmt::format("Reference took {:.3g} s", outputs.referenceSeconds))
               : std::nullopt;
}

void drawGraph(const std::deque<gl::FrameTiming>& frames) {
    const glm::vec2 corner = fromImGui(ImGui::GetCursorScreenPos());
    const glm::vec2 size(ImGui::GetContentRegionAvail().x, em(3.6F));
    ImGui::Dummy(toImGui(size));
    ImDrawList* canvas = ImGui::GetWindowDrawList();
    canvas->AddRectFilled(toImGui(corner), toImGui(corner + size), ImGui::GetColorU32(ImGuiCol_FrameBg));

    std::vector<double> totals;
    std::ranges::transform(frames, std::back_inserter(totals), &gl::FrameTiming::milliseconds);
    const double top = std::max(1.25 * measure::summarize(std::move(totals)).p95, 1e-3);
    const float width = size.x / CostHistory::length;
    float left = corner.x + size.x - (width * static_cast<float>(frames.size()));
    for (const gl::FrameTiming& frame : frames) {
        float bottom = corner.y + size.y;
        for (const gl::PassTime& pass : frame.passes) {
            const float above = std::max(bottom - (size.y * static_cast<float>(pass.milliseconds / top)), corner.y);
            canvas->AddRectFilled({left, above}, {left + width, bottom}, colorOfPass(pass.name));
            bottom = above;
        }
        left += width;
    }
    tooltip(fmt::format("The last {} frames that were drawn, pass by pass. The top is {:.1f} ms.", CostHistory::length,
                        top));
}

void drawFigures(const CostRow& row, int decimals, ImU32 color = 0) {
    textAtRight(fmt::format("{:.{}f}", row.milliseconds, decimals), color, em(3.4F));
    textAtRight(fmt::format("{:.1f}", row.copies), color);
}

void drawGroup(Workbench& bench, const CostTable::Group& group, int decimals, bool openAtFirst) {
    const std::string name(group.label.name);
    const bool single = group.passes.size() == 1 && group.passes.front().label.name == name;
    ImGui::PushStyleColor(ImGuiCol_Text, colorOfPass(name));
    const bool open =
        ImGui::TreeNodeEx(name.c_str(), ImGuiTreeNodeFlags_NoTreePushOnOpen | (single ? ImGuiTreeNodeFlags_Leaf : 0) |
                                            (openAtFirst ? ImGuiTreeNodeFlags_DefaultOpen : 0));
    ImGui::PopStyleColor();
    tooltip(group.label.purpose);
    drawFigures(group, decimals);
    for (const CostRow& pass : open && !single ? std::span(group.passes) : std::span<const CostRow>()) {
        ImGui::PushID(std::string(pass.label.name).c_str());
        const float start = ImGui::GetCursorPosX();
        if (ImGui::Selectable("##pass")) {
            bench.session.inspection.choosePassNamed(pass.label.name);
            bench.session.playing = false;
        }
        tooltip(pass.label.purpose, "Click to inspect it");
        ImGui::SameLine(start + em(2.0F));
        drawSwatchBefore(colorOfPass(pass.label.name));
        text(pass.label.name.substr(std::min(name.size() + 1, pass.label.name.size())), mutedColor);
        drawFigures(pass, decimals, mutedColor);
        ImGui::PopID();
    }
}

} // namespace

std::uint32_t colorOfPass(std::string_view name) {
    // The groups that nearly every frame has are pale, so that the technique's own stand out.
    static const std::map<std::string_view, glm::vec2> shared{{"geometry", {0.58F, 0.25F}}, {"shading", {0.06F, 0.22F}},
                                                              {"display", {0.38F, 0.2F}},   {"sun", {0.16F, 0.3F}},
                                                              {"inspect", {0.78F, 0.2F}},   {"other", {0.0F, 0.0F}}};
    const std::string_view group = groupOfPass(name);
    const glm::vec2 hue = shared.contains(group) ? shared.at(group) : glm::vec2(fractionOfName(group), 0.62F);
    const float brightness = name == group ? 0.95F : 0.62F + (0.38F * fractionOfName(name));
    return ImColor::HSV(hue.x, hue.y, group == "other" ? 0.6F : brightness);
}

double CostPanel::copyMilliseconds(Size size, bool steady) {
    // Measuring waits for the GPU, so while the size keeps changing, the last figure is scaled instead.
    if (size != copySize_ && (steady || copySize_.area() == 0)) {
        std::vector<double> samples(3);
        std::ranges::generate(samples, [&] { return copyTimer_.measureMilliseconds(size); });
        copyMilliseconds_ = measure::summarize(std::move(samples)).median;
        copySize_ = size;
    }
    return copyMilliseconds_ * static_cast<double>(size.area()) / static_cast<double>(copySize_.area());
}

void CostPanel::update(Session& session) {
    const CostHistory& history = session.costs();
    const std::pair newest(session.generation(), history.frames().empty() ? 0 : history.frames().back().frame);
    if (std::exchange(tabled_, newest) != newest && !history.frames().empty()) {
        const std::vector<gl::FrameTiming> frames = history.typicalFrames();
        const bool steady = frames.size() > 1 || session.activity() == Session::Activity::Resting;
        session.notices.attempt([&] { table_ = costTableOf(frames, copyMilliseconds(history.typicalSize(), steady)); });
    }
}

bool CostPanel::drawSummary(Session& session, float width) const {
    const glm::vec2 corner(ImGui::GetCursorScreenPos().x, ImGui::GetWindowPos().y);
    const glm::vec2 size(width, ImGui::GetWindowHeight());
    const bool pressed = ImGui::InvisibleButton("cost", toImGui(size));
    const std::optional<std::string> reference = referenceText(session.runner().outputs());
    const std::string words = reference.value_or(
        fmt::format("{:.{}f} ms, {:.1f} copies", table_.frame.milliseconds, table_.decimals, table_.frame.copies));
    ImDrawList* canvas = ImGui::GetWindowDrawList();
    canvas->AddText(toImGui(glm::floor(
                        corner + glm::vec2(width - ImGui::CalcTextSize(words.c_str()).x, 0.5F * (size.y - em(1.0F))))),
                    ImGui::GetColorU32(ImGuiCol_Text), words.c_str());
    std::string legend;
    float left = corner.x;
    for (const CostTable::Group& group : reference ? std::span<const CostTable::Group>() : std::span(table_.groups)) {
        const float right = left + ((width - em(11.0F)) *
                                    static_cast<float>(group.milliseconds / std::max(table_.frame.milliseconds, 1e-9)));
        canvas->AddRectFilled({left, corner.y + (0.32F * size.y)}, {right, corner.y + (0.68F * size.y)},
                              colorOfPass(group.label.name));
        left = right;
        legend += fmt::format("{}{}: {:.1f} copies", legend.empty() ? "" : "\n", group.label.name, group.copies);
    }
    tooltip(legend, "Click for each pass's cost (F3)");
    return pressed;
}

void CostPanel::draw(Workbench& bench) const {
    constexpr std::size_t maxOpenRows = 22;
    const Runner& runner = bench.session.runner();
    const std::optional<std::string> reference = referenceText(runner.outputs());
    if (reference) {
        boldText(*reference, accentColor);
    }
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {em(0.4F), em(0.1F)});
    if (!reference || ImGui::TreeNodeEx("The cost of showing it", ImGuiTreeNodeFlags_NoTreePushOnOpen)) {
        drawGraph(bench.session.costs().frames());
        const Size size = bench.session.costs().typicalSize();
        text(fmt::format("{}x{}", size.width, size.height), mutedColor);
        textAtRight("ms", mutedColor, em(3.4F));
        textAtRight("copies", mutedColor);
        tooltip("A copy is one full-screen pass that only reads and writes a pixel. It takes the machine's speed out "
                "of a figure");
        boldText("Frame");
        drawFigures(table_.frame, table_.decimals);
        std::size_t rows = 0;
        for (const CostTable::Group& group : table_.groups) {
            rows += group.passes.size();
        }
        for (const CostTable::Group& group : table_.groups) {
            drawGroup(bench, group, table_.decimals, rows <= maxOpenRows);
        }
    }
    ImGui::Dummy({0.0F, em(0.3F)});
    const std::vector<Counter>& counters = runner.outputs().counters;
    const bool open =
        std::ranges::any_of(counters, [](const Counter& one) { return one.name == "open-edges" && one.value > 0.0; });
    for (const Counter& counter : counters) {
        const bool meaningless = open && counter.name == "volume";
        text(wordsFor(counter.name), mutedColor);
        tooltip(meaningless ? "An open surface encloses nothing. Set Border to Capped" : "", counter.name);
        textAtRight(meaningless ? "meaningless while open" : formatCount(counter.value),
                    meaningless ? errorColor : mutedColor);
    }
    text("GPU memory", mutedColor);
    textAtRight(bytesText(runner.gpuBytes()), mutedColor);
    ImGui::PopStyleVar();
}

} // namespace vitrine::ui
