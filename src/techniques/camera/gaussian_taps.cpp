#include "techniques/camera/gaussian_taps.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace vitrine::optics {
namespace {

/// By bisection of the normal distribution's cumulative function.
float normalQuantile(double fraction) {
    double low = -8.0;
    double high = 8.0;
    for (int halving = 0; halving < 32; ++halving) {
        const double middle = 0.5 * (low + high);
        (0.5 * std::erfc(-middle / std::numbers::sqrt2) < fraction ? low : high) = middle;
    }
    return static_cast<float>(0.5 * (low + high));
}

} // namespace

void sampleGaussian(float sigma, std::vector<glm::vec2>& taps) {
    const int radius = std::min(static_cast<int>(std::ceil(3.0F * sigma)), widestGaussian);
    taps.clear();
    float sum = 0.0F;
    for (int offset = -radius; offset <= radius; ++offset) {
        const float deviations = static_cast<float>(offset) / sigma;
        sum += taps.emplace_back(offset, std::exp(-0.5F * deviations * deviations)).y;
    }
    for (glm::vec2& tap : taps) {
        tap.y /= sum;
    }
}

void mergeInPairs(std::vector<glm::vec2>& taps) {
    for (std::size_t first = 0; first < taps.size(); first += 2) {
        const float second = first + 1 < taps.size() ? taps[first + 1].y : 0.0F;
        const float weight = taps[first].y + second;
        taps[first / 2] = {taps[first].x + (weight > 0.0F ? second / weight : 0.0F), weight};
    }
    taps.resize((taps.size() + 1) / 2);
}

void sampleByImportance(float sigma, int count, Quantiles quantiles, std::vector<glm::vec2>& taps) {
    taps.clear();
    for (int index = 0; index < count; ++index) {
        const double fraction = quantiles == Quantiles::Midpoints ? (index + 0.5) / count : (index + 1.0) / (count + 1);
        taps.emplace_back(sigma * normalQuantile(fraction), 1.0F / static_cast<float>(count));
    }
}

} // namespace vitrine::optics
