#include "measure/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace vitrine::measure {

Summary summarize(std::vector<double> samples) {
    if (samples.empty()) {
        return {};
    }
    std::ranges::sort(samples);
    const auto percentile = [&](double fraction) {
        const double rank = fraction * static_cast<double>(samples.size() - 1);
        const auto below = static_cast<std::size_t>(rank);
        return std::lerp(samples[below], samples[std::min(below + 1, samples.size() - 1)], rank - std::floor(rank));
    };
    return {.median = percentile(0.5),
            .p95 = percentile(0.95),
            .least = percentile(0.0),
            .mean = std::reduce(samples.begin(), samples.end()) / static_cast<double>(samples.size())};
}

} // namespace vitrine::measure
