#pragma once

#include "app/measured_run.hpp"

namespace vitrine::app {

/// Timings in the three forms that docs/measuring.md describes.
struct BenchReport {
    std::string renderer;
    Size size;
    double copyMilliseconds = 0.0; ///< Over all the runs.
    std::vector<MeasuredRun> runs;
    bool steady = false; ///< Whether the clock ran and caches were kept.

    [[nodiscard]] std::string table() const;
    [[nodiscard]] std::string json() const;
    [[nodiscard]] std::string csv() const;
};

} // namespace vitrine::app
