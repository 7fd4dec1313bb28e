#include "core/volume.hpp"

#include <algorithm>
#include <cmath>

namespace vitrine {
namespace {

/// How many bins lie below the split. Where several splits are as good, as across a gap, the middle one.
double bestSplit(const std::vector<double>& histogram) {
    glm::dvec2 all(0.0); // A count, and a sum of bin numbers.
    for (std::size_t bin = 0; bin < histogram.size(); ++bin) {
        all += histogram[bin] * glm::dvec2(1.0, bin);
    }
    glm::dvec2 below(0.0);
    glm::dvec2 best(1.0);
    double bestScore = 0.0;
    for (std::size_t bin = 0; bin + 1 < histogram.size(); ++bin) {
        below += histogram[bin] * glm::dvec2(1.0, bin);
        const glm::dvec2 above = all - below;
        const double gap = (above.y / std::max(above.x, 1.0)) - (below.y / std::max(below.x, 1.0));
        const double score = below.x * above.x * gap * gap;
        best.x = score > bestScore ? static_cast<double>(bin + 1) : best.x;
        best.y = score >= bestScore ? static_cast<double>(bin + 1) : best.y;
        bestScore = std::max(score, bestScore);
    }
    return 0.5 * (best.x + best.y);
}

template <class T>
Levels levelsOfSamples(const std::vector<T>& samples, float offset) {
    constexpr bool whole = std::is_integral_v<T>;
    const auto [least, largest] = std::ranges::minmax(samples);
    const double span = std::max(static_cast<double>(largest) - least + (whole ? 1.0 : 0.0), 1e-30);
    const double bins = whole ? std::min(span, 256.0) : 256.0;
    std::vector<double> histogram(static_cast<std::size_t>(bins));
    const double toBin = bins / span;
    for (const T sample : samples) {
        ++histogram[static_cast<std::size_t>(std::min((static_cast<double>(sample) - least) * toBin, bins - 1.0))];
    }
    const double split = least + (bestSplit(histogram) / toBin);
    return {.lowest = static_cast<float>(least) + offset,
            .highest = static_cast<float>(largest) + offset,
            .suggested = static_cast<float>(whole ? std::round(split) - 0.5 : split) + offset,
            .histogram = std::move(histogram)};
}

} // namespace

Bounds Lattice::bounds() const {
    const Bounds grid{glm::vec3(0.0F), glm::vec3(size - 1)};
    Bounds world;
    for (unsigned i = 0; i < 8; ++i) {
        world.include(gridToWorld * glm::vec4(grid.corner(i), 1.0F));
    }
    return world;
}

Levels levelsOf(const Volume& volume) {
    return std::visit([&](const auto& samples) { return levelsOfSamples(samples, volume.offset); }, volume.samples);
}

} // namespace vitrine
