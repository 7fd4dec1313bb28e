#pragma once

#include "app/sweep.hpp"
#include "measure/metrics.hpp"
#include "measure/trade_off.hpp"

namespace vitrine::app {

/// Encoded images of the last frame. Any may be empty.
struct Stills {
    std::string measured; ///< PNG: the buffer, or else the picture.
    std::string picture;  ///< JPEG, where a buffer is measured.
    std::string flip;     ///< PNG, in grey.
};

/// One setting's cost and error.
struct StudyRun {
    std::string label;
    Setting swept;
    std::vector<Assignment> settings; ///< All that have an effect.
    std::string command;              ///< That measures the same error.
    measure::Metrics metrics;
    std::size_t reference = 0; ///< Among the study's.
    bool accumulates = false;  ///< Whether the method gathers its result over several frames.
    Stills stills;

    double copies = 0.0;       ///< Of its own passes.
    Range<double> copiesRange; ///< From their fastest times to their 95th percentiles.
    double frameCopies = 0.0;
    std::size_t gpuBytes = 0;
};

struct StudyReference {
    std::string label;
    double seconds = 0.0;
    Stills stills;
};

struct SkippedRun {
    std::string label;
    std::string reason;
};

struct TuningSummary {
    std::vector<std::string> parameters;
    std::size_t trials = 0;
    std::optional<double> budget;
    std::optional<std::size_t> winner; ///< Among the runs.
    /// For the study's own view and then each further one: its name, and its error at the start and with the winner.
    std::vector<std::pair<std::string, std::array<double, 2>>> views;
    std::filesystem::path preset;
};

/// All that a study has found, in the forms that docs/studies.md describes.
struct StudyResults {
    const SceneInfo* scene = nullptr;
    std::string subject; ///< The input's name. Empty for the built-in content.
    std::string renderer;
    bool software = false;
    Size size;
    std::string buffer;
    int frames = 1;
    bool steady = false;
    measure::Metric metric = measure::Metric::Flip;
    std::optional<double> budget;
    std::vector<std::string> passes; ///< The groups that were counted.
    double copyMilliseconds = 0.0;

    std::vector<StudyRun> runs;
    std::vector<SkippedRun> skipped;
    std::vector<StudyReference> references;
    std::optional<TuningSummary> tuning;

    [[nodiscard]] std::vector<measure::TradeOff> tradeOffs(measure::Metric by) const;
    [[nodiscard]] std::vector<std::size_t> front() const { return measure::paretoFront(tradeOffs(metric)); }
    [[nodiscard]] std::optional<std::size_t> best() const { return measure::bestWithin(tradeOffs(metric), budget); }
    [[nodiscard]] bool fits(const StudyRun& run) const { return run.copies <= budget.value_or(run.copies); }

    /// The answer, and then what else a reader should weigh, a sentence each.
    [[nodiscard]] std::vector<std::string> conclusions() const;
    /// A heading and then a row for each run.
    [[nodiscard]] std::vector<std::vector<std::string>> rows() const;

    [[nodiscard]] std::string table() const;
    [[nodiscard]] std::string json() const;
    [[nodiscard]] std::string csv() const;
};

enum class ChartTheme { Light, Dark };

/// Error against cost, as an SVG element.
[[nodiscard]] std::string studyChart(const StudyResults& results, measure::Metric metric, ChartTheme theme);

/// A page that needs no other file.
[[nodiscard]] std::string studyPage(const StudyResults& results);

} // namespace vitrine::app
