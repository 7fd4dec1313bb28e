#pragma once

#include <vector>

namespace vitrine::measure {

struct Summary {
    double median = 0.0;
    double p95 = 0.0;
    double least = 0.0;
    double mean = 0.0; ///< Unlike the median, it counts work that only some frames do.
};

/// Percentiles interpolate linearly between ranks. No samples give zeros.
[[nodiscard]] Summary summarize(std::vector<double> samples);

} // namespace vitrine::measure
