#include "app/study/results.hpp"

#include <cmath>
#include <limits>

namespace vitrine::app {
namespace {

using Sentences = std::vector<std::string>;

/// "12% more", "3.1 times the" or "40% less".
std::string comparedError(double error, double other) {
    if (error > 2.0 * other && other > 0.0) {
        return fmt::format("{:.1f} times the error", error / other);
    }
    const double change = error == other ? 0.0 : (error - other) / std::max(other, 1e-30);
    if (std::abs(change) < 0.005 || other == 0.0) {
        return change > 0.005 ? "more error" : "the same error";
    }
    return fmt::format("{:.0f}% {} error", 100.0 * std::abs(change), change > 0.0 ? "more" : "less");
}

/// The winner's neighbours on the front, the run that comes closest to it off the front, and close calls.
void addRivals(const StudyResults& results, std::size_t winner, Sentences& sentences) {
    const std::vector<measure::TradeOff> all = results.tradeOffs(results.metric);
    const auto tell = [&](std::string_view role, std::size_t other) {
        sentences.push_back(fmt::format("{}: {} has {}, for {:.1f} copies.", role, results.runs[other].label,
                                        comparedError(all[other].error, all[winner].error), all[other].cost));
    };
    const std::vector<std::size_t> front = results.front();
    const auto place = std::ranges::find(front, winner);
    if (place != front.begin()) {
        tell("Cheaper", *std::prev(place));
    }
    const auto dearer =
        std::find_if(place, front.end(), [&](std::size_t one) { return !results.fits(results.runs[one]); });
    if (dearer != front.end()) {
        tell("Over the budget", *dearer);
    }
    std::vector<measure::TradeOff> worse = all;
    for (measure::TradeOff& one : worse) {
        one.error = one.error > all[winner].error ? one.error : std::numeric_limits<double>::infinity();
    }
    if (const auto next = measure::bestWithin(worse, std::nullopt); next && std::ranges::count(front, *next) == 0) {
        tell("Next in error", *next);
    }
    for (const std::size_t close : std::span(place, dearer == front.end() ? dearer : std::next(dearer))) {
        const StudyRun& run = results.runs[close];
        if (results.budget && run.copiesRange.min <= *results.budget && run.copiesRange.max > *results.budget) {
            sentences.push_back(fmt::format(
                "A close call: the times of {} range from {:.1f} to {:.1f} copies, on both sides of the budget.",
                run.label, run.copiesRange.min, run.copiesRange.max));
        }
    }
}

void addCaveats(const StudyResults& results, std::size_t winner, Sentences& sentences) {
    for (const measure::Metric other : {measure::Metric::Mae, measure::Metric::Flip, measure::Metric::Flicker}) {
        const std::size_t choice = measure::bestWithin(results.tradeOffs(other), results.budget).value_or(winner);
        if (choice != winner && (other != measure::Metric::Flicker || results.frames > 1)) {
            sentences.push_back(
                fmt::format("By {}, the best would be {}.", measure::nameOf(other).title, results.runs[choice].label));
        }
    }
    if (results.runs[winner].accumulates && results.frames == 1) {
        sentences.emplace_back("The best gathers samples over several frames, and a still flatters that. Add --path "
                               "orbit to measure in motion.");
    }
    if (results.references.size() > 1) {
        sentences.emplace_back("The settings change the reference too, so each run is measured against its own.");
    }
}

} // namespace

std::vector<std::string> StudyResults::conclusions() const {
    const std::string within = budget ? fmt::format(" within {:g} copies", *budget) : "";
    const std::optional<std::size_t> winner = best();
    if (front().empty()) {
        return {"No run has an error that is a finite number."};
    }
    if (!winner) {
        const StudyRun& cheapest = runs[front().front()];
        return {fmt::format("Nothing is{}. The cheapest is {}, at {:.1f}.", within, cheapest.label, cheapest.copies)};
    }
    const StudyRun& run = runs[*winner];
    Sentences sentences{fmt::format("Best{}: {}, with {} {:.3g} for {:.1f} copies ({:.3g} ms).", within, run.label,
                                    measure::nameOf(metric).title, measure::errorOf(run.metrics, metric), run.copies,
                                    run.copies * copyMilliseconds)};
    addRivals(*this, *winner, sentences);
    addCaveats(*this, *winner, sentences);
    if (tuning && tuning->winner) {
        sentences.push_back(fmt::format("Saved as {}: {}.", tuning->preset.filename().string(),
                                        describeSettings(runs[*tuning->winner].swept)));
    }
    return sentences;
}

} // namespace vitrine::app
