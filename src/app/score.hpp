#pragma once

#include "app/opponent.hpp"
#include "measure/mismatch.hpp"

namespace vitrine::app {

struct ScoreOptions {
    std::string label; ///< For the progress line.
    double pixelsPerDegree = measure::defaultPixelsPerDegree;
    /// Where one metric is enough, others may be left out.
    std::optional<measure::Metric> only;
};

struct Score {
    measure::Metrics metrics;
    std::vector<measure::Metrics> frames;
    std::optional<measure::Comparison> last;
    std::optional<measure::Mismatch> mismatch; ///< Of an image, which has been warned of.
};

/// Draws side A's frames and measures each against side B's. Throws InputError if no pixel counts.
[[nodiscard]] Score score(Runner& a, Opponent& b, const Take& take, const ScoreOptions& options);

} // namespace vitrine::app
