#include "measure/metrics.hpp"

#include "core/color.hpp"
#include "core/parallel.hpp"

#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <stdexcept>

namespace vitrine::measure {
namespace {

constexpr int windowRadius = 5;

bool counts(const ByteImage* mask, int x, int y) {
    return mask == nullptr || mask->at(x, y) != 0;
}

/// Weighted sums over a window. In double, because a variance is a small difference of two of them.
struct Moments {
    double weight = 0.0;
    glm::dvec2 sum{0.0};
    glm::dvec3 products{0.0}; ///< aa, bb, ab

    void add(const Moments& other, double scale) {
        weight += scale * other.weight;
        sum += scale * other.sum;
        products += scale * other.products;
    }

    [[nodiscard]] double similarity(double peak) const {
        const double c1 = 0.01 * 0.01 * peak * peak;
        const double c2 = 0.03 * 0.03 * peak * peak;
        const glm::dvec2 mean = sum / weight;
        const glm::dvec3 spread = products / weight - glm::dvec3(mean * mean, mean.x * mean.y);
        return ((2.0 * mean.x * mean.y + c1) * (2.0 * spread.z + c2)) /
               ((glm::dot(mean, mean) + c1) * (spread.x + spread.y + c2));
    }
};

/// The sum of SSIM over one row of one channel.
double rowSimilarity(const FloatImage& a, const FloatImage& b, const MetricOptions& options, int y, int channel) {
    static const auto gaussian = [] {
        std::array<double, windowRadius + 1> weights{};
        for (std::size_t i = 0; i < weights.size(); ++i) {
            weights.at(i) = std::exp(-static_cast<double>(i * i) / (2.0 * 1.5 * 1.5));
        }
        return weights;
    }();
    const auto weightAt = [](int offset) { return gaussian.at(static_cast<std::size_t>(std::abs(offset))); };

    std::vector<Moments> columns(static_cast<std::size_t>(a.width()));
    for (int row = std::max(y - windowRadius, 0); row <= std::min(y + windowRadius, a.height() - 1); ++row) {
        for (int x = 0; x < a.width(); ++x) {
            if (counts(options.mask, x, row)) {
                const glm::dvec2 pair(a.at(x, row, channel), b.at(x, row, channel));
                columns[static_cast<std::size_t>(x)].add({1.0, pair, {pair * pair, pair.x * pair.y}},
                                                         weightAt(row - y));
            }
        }
    }
    double sum = 0.0;
    for (int x = 0; x < a.width(); ++x) {
        if (counts(options.mask, x, y)) {
            Moments window;
            for (int at = std::max(x - windowRadius, 0); at <= std::min(x + windowRadius, a.width() - 1); ++at) {
                window.add(columns[static_cast<std::size_t>(at)], weightAt(at - x));
            }
            sum += window.similarity(options.peak);
        }
    }
    return sum;
}

void requireSameShape(const FloatImage& a, const FloatImage& b, const ByteImage* mask) {
    if (a.size() != b.size() || a.channels() != b.channels() || (mask != nullptr && mask->size() != a.size())) {
        throw std::invalid_argument("images of different shapes cannot be compared");
    }
}

} // namespace

Metrics compareImages(const FloatImage& a, const FloatImage& b, const MetricOptions& options) {
    requireSameShape(a, b, options.mask);
    Metrics metrics;
    double squares = 0.0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            if (!counts(options.mask, x, y)) {
                continue;
            }
            ++metrics.pixels;
            for (int channel = 0; channel < a.channels(); ++channel) {
                const double error = std::abs(static_cast<double>(a.at(x, y, channel)) - b.at(x, y, channel));
                metrics.mae += error;
                squares += error * error;
                metrics.max = std::max(metrics.max, error);
            }
        }
    }
    if (metrics.pixels == 0) {
        return metrics;
    }
    std::vector<double> rows(static_cast<std::size_t>(a.height()));
    parallelFor(options.ssim ? a.height() : 0, [&](int y) {
        for (int channel = 0; channel < a.channels(); ++channel) {
            rows[static_cast<std::size_t>(y)] += rowSimilarity(a, b, options, y, channel);
        }
    });
    const double values = static_cast<double>(metrics.pixels) * a.channels();
    metrics.mae /= values;
    metrics.rmse = std::sqrt(squares / values);
    metrics.psnr = std::min(20.0 * std::log10(options.peak / metrics.rmse), highestPsnr);
    metrics.ssim = std::accumulate(rows.begin(), rows.end(), 0.0) / values;
    return metrics;
}

double errorOf(const Metrics& metrics, Metric metric) {
    const std::array errors{metrics.mae, metrics.rmse, 1.0 - metrics.ssim, metrics.flip, metrics.flicker.value_or(0.0)};
    return errors.at(static_cast<std::size_t>(metric));
}

Metrics overFrames(std::span<const Metrics> frames, double peak) {
    const auto mean = [frames](const auto& valueOf) -> std::optional<double> {
        double sum = 0.0;
        double count = 0.0;
        for (const Metrics& frame : frames) {
            if (const std::optional<double> value = std::invoke(valueOf, frame); value && frame.pixels > 0) {
                sum += *value;
                count += 1.0;
            }
        }
        return count > 0.0 ? std::optional(sum / count) : std::nullopt;
    };
    Metrics all{.mae = mean(&Metrics::mae).value_or(0.0),
                .rmse = std::sqrt(mean([](const Metrics& frame) { return frame.rmse * frame.rmse; }).value_or(0.0)),
                .ssim = mean(&Metrics::ssim).value_or(1.0),
                .flip = mean(&Metrics::flip).value_or(0.0),
                .flicker = mean(&Metrics::flicker)};
    all.psnr = std::min(20.0 * std::log10(peak / all.rmse), highestPsnr);
    for (const Metrics& frame : frames) {
        all.max = std::max(all.max, frame.max);
        all.pixels = std::max(all.pixels, frame.pixels);
    }
    return all;
}

ByteImage errorHeatMap(const FloatImage& a, const FloatImage& b, float fullScale, const ByteImage* mask) {
    requireSameShape(a, b, mask);
    ByteImage map(a.size(), 3);
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            float error = 0.0F;
            for (int channel = 0; channel < a.channels(); ++channel) {
                error = std::max(error, std::abs(a.at(x, y, channel) - b.at(x, y, channel)));
            }
            const glm::vec3 color = counts(mask, x, y) ? heatColor(error / fullScale) : glm::vec3(0.0F);
            for (int channel = 0; channel < 3; ++channel) {
                map.at(x, y, channel) = toByte(color[channel]);
            }
        }
    }
    return map;
}

ByteImage heatRamp(Size size) {
    ByteImage ramp(size, 3);
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            const glm::vec3 color = heatColor(static_cast<float>(x) / static_cast<float>(size.width - 1));
            for (int channel = 0; channel < 3; ++channel) {
                ramp.at(x, y, channel) = toByte(color[channel]);
            }
        }
    }
    return ramp;
}

} // namespace vitrine::measure
