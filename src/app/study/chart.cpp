#include "app/study/results.hpp"
#include "core/text.hpp"

#include <cmath>

namespace vitrine::app {
namespace {

struct ChartColors {
    std::string_view paper;
    std::string_view ink;
    std::string_view grid;
    std::string_view others;
    std::string_view front;
    std::string_view best;
};

constexpr ChartColors lightChart{"#fff", "#222", "#e2e2e2", "#7b828c", "#c2571a", "#1d8a3c"};
constexpr ChartColors darkChart{"#1b1e24", "#e6e6e6", "#2e323a", "#8b929c", "#f0b45a", "#7fd08a"};

struct Box {
    glm::dvec2 min;
    glm::dvec2 max;

    [[nodiscard]] double overlapWith(const Box& other) const {
        const glm::dvec2 common = glm::max(glm::min(max, other.max) - glm::max(min, other.min), 0.0);
        return common.x * common.y;
    }
};

constexpr glm::dvec2 chartSize(900.0, 460.0);
constexpr Box plot{{76.0, 44.0}, {880.0, 400.0}};

/// The least of 1, 2 or 5 times a power of ten that is at least `value`.
double roundedUp(double value) {
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= value * (1.0 - 1e-9)) {
            return factor * power;
        }
    }
    return 10.0 * power;
}

/// Cost is logarithmic, with a place of its own at the left for what is free. Error starts from 0.
class ChartScales {
public:
    ChartScales(std::span<const measure::TradeOff> all, std::optional<double> budget) {
        std::vector<double> costs;
        double worst = 0.0;
        for (const auto& [cost, error] : all) {
            costs.push_back(cost);
            worst = std::isfinite(error) ? std::max(worst, error) : worst;
        }
        if (budget) {
            costs.push_back(*budget);
        }
        hasFree_ = std::erase(costs, 0.0) > 0;
        costs_ = costs.empty() ? Range<double>{1.0, 10.0}
                               : Range<double>{std::ranges::min(costs) / 1.35, std::ranges::max(costs) * 1.35};
        errorStep_ = worst > 0.0 ? roundedUp(worst / 6.0) : 0.2;
        topError_ = worst > 0.0 ? 1.1 * worst : 1.0;
    }

    [[nodiscard]] double x(double cost) const {
        const double start = plot.min.x + (hasFree_ ? 100.0 : 0.0);
        return cost <= 0.0
                   ? plot.min.x + 24.0
                   : std::lerp(start, plot.max.x, std::log(cost / costs_.min) / std::log(costs_.max / costs_.min));
    }
    [[nodiscard]] double y(double error) const { return std::lerp(plot.max.y, plot.min.y, error / topError_); }
    [[nodiscard]] glm::dvec2 place(const measure::TradeOff& point) const { return {x(point.cost), y(point.error)}; }

    [[nodiscard]] std::vector<double> costTicks() const {
        std::vector<double> ticks(hasFree_ ? 1 : 0, 0.0);
        const double evenStep = costs_.max < 6.0 * costs_.min ? roundedUp((costs_.max - costs_.min) / 8.0) : 0.0;
        double tick = evenStep > 0.0 ? evenStep * std::ceil(costs_.min / evenStep) : roundedUp(costs_.min);
        while (tick <= costs_.max) {
            ticks.push_back(tick);
            tick = evenStep > 0.0 ? tick + evenStep : roundedUp(1.5 * tick);
        }
        return ticks;
    }

    [[nodiscard]] std::vector<double> errorTicks() const {
        std::vector<double> ticks;
        for (int step = 0; step * errorStep_ <= topError_; ++step) {
            ticks.push_back(step * errorStep_);
        }
        return ticks;
    }

private:
    bool hasFree_ = false;
    Range<double> costs_;
    double errorStep_ = 1.0;
    double topError_ = 1.0;
};

std::string svgText(glm::dvec2 place, std::string_view anchor, std::string_view words, std::string_view more = {}) {
    return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}"{}>{}</text>)"
                       "\n",
                       place.x, place.y, anchor, more, escapeMarkup(words));
}

std::string chartAxes(const ChartScales& scales, const StudyResults& results, measure::Metric metric,
                      const ChartColors& colors) {
    std::string svg;
    if (results.budget) {
        const double x = scales.x(*results.budget);
        svg += fmt::format(R"(<path d="M{0:.1f} {1}H{2}V{3}H{0:.1f}z" fill="{4}" opacity="0.09"/>)"
                           R"(<path d="M{0:.1f} {1}V{3}" stroke="{4}" stroke-dasharray="5 4"/>)"
                           "\n",
                           x, plot.min.y, plot.max.x, plot.max.y, colors.others);
        svg += svgText({x, plot.min.y - 6.0}, "middle", fmt::format("budget {:g}", *results.budget));
    }
    for (const double cost : scales.costTicks()) {
        svg += fmt::format(R"(<path d="M{:.1f} {}V{}" stroke="{}"/>)", scales.x(cost), plot.min.y, plot.max.y,
                           colors.grid);
        svg += svgText({scales.x(cost), plot.max.y + 20.0}, "middle", fmt::format("{:g}", cost));
    }
    for (const double error : scales.errorTicks()) {
        svg += fmt::format(R"(<path d="M{} {:.1f}H{}" stroke="{}"/>)", plot.min.x, scales.y(error), plot.max.x,
                           colors.grid);
        svg += svgText({plot.min.x - 8.0, scales.y(error) + 5.0}, "end", fmt::format("{:.3g}", error));
    }
    svg += svgText({0.5 * (plot.min.x + plot.max.x), chartSize.y - 14.0}, "middle",
                   "Cost in copies, on a logarithmic scale. Lower left is better; the line is the Pareto front");
    return svg + svgText({12.0, 24.0}, "start",
                         fmt::format("{} of {}", measure::nameOf(metric).title,
                                     results.buffer.empty() ? "the picture" : results.buffer),
                         R"( font-weight="bold")");
}

/// The place beside a point that covers least of what is there, unless even that covers much.
std::optional<Box> placeLabel(glm::dvec2 point, std::size_t letters, std::span<const Box> taken) {
    const glm::dvec2 size(7.2 * static_cast<double>(letters), 15.0);
    std::optional<Box> best;
    double least = 40.0;
    for (const glm::dvec2 way :
         std::array<glm::dvec2, 8>{{{1, -1}, {1, 0}, {1, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {0, 1}}}) {
        const glm::dvec2 corner = point + (way.x * way.y != 0.0 ? 7.0 : 12.0) * way + 0.5 * (way - 1.0) * size;
        const Box box{corner, corner + size};
        double covered = (size.x * size.y) - box.overlapWith({plot.min, {chartSize.x, plot.max.y}});
        for (const Box& other : taken) {
            covered += box.overlapWith(other);
        }
        if (covered < least - 0.5) {
            least = covered;
            best = box;
        }
    }
    return best;
}

/// A dot, on a bar that spans the run's times.
std::string chartMark(const StudyRun& run, glm::dvec2 point, const ChartScales& scales, std::string_view color,
                      bool large) {
    std::string svg;
    if (run.copiesRange.min > 0.0) {
        svg = fmt::format(R"(<path d="M{:.1f} {:.1f}H{:.1f}" stroke="{}" stroke-width="3" opacity="0.45"/>)",
                          std::max(scales.x(run.copiesRange.min), plot.min.x), point.y,
                          std::min(scales.x(run.copiesRange.max), plot.max.x), color);
    }
    return svg + fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}"/>)", point.x, point.y, large ? 7 : 5);
}

/// Empty if there is no room. Otherwise its place is added to those that are taken.
std::string chartLabel(std::string_view label, glm::dvec2 point, std::vector<Box>& taken) {
    constexpr std::string_view usual = "method=";
    label.remove_prefix(label.starts_with(usual) ? usual.size() : 0);
    const std::optional<Box> box = placeLabel(point, label.size(), taken);
    if (!box) {
        return {};
    }
    taken.push_back(*box);
    const bool before = box->max.x < point.x;
    return svgText({before ? box->max.x : box->min.x, box->max.y - 3.0}, before ? "end" : "start", label);
}

} // namespace

std::string studyChart(const StudyResults& results, measure::Metric metric, ChartTheme theme) {
    const ChartColors& colors = theme == ChartTheme::Dark ? darkChart : lightChart;
    const std::vector<measure::TradeOff> all = results.tradeOffs(metric);
    const std::vector<std::size_t> front = measure::paretoFront(all);
    const std::optional<std::size_t> best = measure::bestWithin(all, results.budget);
    const ChartScales scales(all, results.budget);
    std::string svg =
        fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" role="img" )"
                    R"(font-family="Inter, sans-serif" font-size="13" fill="{2}">)"
                    R"(<title>Error against cost</title><rect width="{0}" height="{1}" rx="6" fill="{3}"/>)"
                    "\n{4}",
                    chartSize.x, chartSize.y, colors.ink, colors.paper, chartAxes(scales, results, metric, colors));

    // In steps, as no run lies between two: the line's height is the least error that a cost can buy.
    std::string line;
    for (const std::size_t index : front) {
        const glm::dvec2 point = scales.place(all[index]);
        line += fmt::format(fmt::runtime(line.empty() ? "M{:.1f} {:.1f}" : "H{:.1f}V{:.1f}"), point.x, point.y);
    }
    svg +=
        fmt::format(R"(<path d="{}" fill="none" stroke="{}" stroke-width="1.5" opacity="0.7"/>)", line, colors.front);

    // The best, and then the front, get the first choice of places for their labels.
    std::vector<std::size_t> order;
    std::vector<Box> taken;
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (std::isfinite(all[index].error)) {
            order.push_back(index);
            taken.push_back({scales.place(all[index]) - 6.0, scales.place(all[index]) + 6.0});
        }
    }
    const auto rankOf = [&](std::size_t index) {
        return (index == best ? 0 : 1) + (std::ranges::count(front, index) > 0 ? 0U : 1U);
    };
    std::ranges::stable_sort(order, {}, rankOf);
    for (const std::size_t index : order) {
        const StudyRun& run = results.runs[index];
        const glm::dvec2 point = scales.place(all[index]);
        const std::string_view color = std::array{colors.best, colors.front, colors.others}.at(rankOf(index));
        svg += fmt::format("\n"
                           R"(<g class="point" data-run="{}" fill="{}"><title>{}: {:.1f} copies, {} {:.4g}</title>)",
                           index, color, escapeMarkup(run.label), run.copies, measure::nameOf(metric).title,
                           all[index].error);
        svg += chartMark(run, point, scales, color, index == best) + chartLabel(run.label, point, taken);
        svg += "</g>";
    }
    return svg + "\n</svg>\n";
}

} // namespace vitrine::app
