#include "core/panorama_resampling.hpp"

#include <glm/gtc/constants.hpp>

#include <algorithm>
#include <utility>

namespace vitrine {
namespace {

/// Calls `visit(index, low, high)` for each of `from` cells that cell `index` of `to` overlaps, with the overlap's ends
/// as fractions of the whole.
template <class Visit>
void forEachOverlap(int index, int to, int from, const Visit& visit) {
    for (int cell = index * from / to; cell * to < (index + 1) * from; ++cell) {
        const double whole = static_cast<double>(to) * from;
        visit(cell, std::max(cell * to, index * from) / whole, std::min((cell + 1) * to, (index + 1) * from) / whole);
    }
}

} // namespace

FloatImage narrowedPanorama(FloatImage&& radiance, int width) {
    return radiance.width() <= width ? std::move(radiance) : narrowedPanorama(std::as_const(radiance), width);
}

FloatImage narrowedPanorama(const FloatImage& radiance, int width) {
    if (radiance.width() <= width) {
        return radiance;
    }
    FloatImage result({width, width / 2}, 3);
    std::vector<float> row(radiance.row(0).size());
    for (int y = 0; y < result.height(); ++y) {
        std::ranges::fill(row, 0.0F);
        double band = 0.0;
        forEachOverlap(y, result.height(), radiance.height(), [&](int from, double low, double high) {
            const double weight = std::cos(glm::pi<double>() * low) - std::cos(glm::pi<double>() * high);
            std::ranges::transform(radiance.row(from), row, row.begin(), [weight](float value, float sum) {
                return sum + (value * static_cast<float>(weight));
            });
            band += weight;
        });
        for (int x = 0; x < width; ++x) {
            forEachOverlap(x, width, radiance.width(), [&](int from, double low, double high) {
                for (int channel = 0; channel < 3; ++channel) {
                    result.at(x, y, channel) +=
                        row[(from * radiance.channels()) + channel] * static_cast<float>((high - low) * width / band);
                }
            });
        }
    }
    return result;
}

} // namespace vitrine
