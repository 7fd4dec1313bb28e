#pragma once

#include "core/image.hpp"

#include <array>
#include <optional>
#include <string_view>

namespace vitrine::measure {

/// Equal images have infinite PSNR, which JSON cannot hold. Float rounding alone is noise at about this level.
inline constexpr double highestPsnr = 150.0;

struct Metrics {
    double mae = 0.0;
    double rmse = 0.0;
    double psnr = highestPsnr; ///< In decibels.
    double ssim = 1.0;
    double max = 0.0;
    std::size_t pixels = 0;        ///< How many were compared.
    double flip = 0.0;             ///< It depends on how the values are shown, and so only Comparison gives it.
    std::optional<double> flicker; ///< Of a series of frames.
};

/// What settings can be ranked by.
enum class Metric { Mae, Rmse, Ssim, Flip, Flicker };

struct MetricName {
    Metric metric;
    std::string_view key;   ///< In options, JSON and CSV.
    std::string_view title; ///< Of its error.
};

inline constexpr std::array<MetricName, 5> metricNames{{{Metric::Mae, "mae", "MAE"},
                                                        {Metric::Rmse, "rmse", "RMSE"},
                                                        {Metric::Ssim, "ssim", "1 - SSIM"},
                                                        {Metric::Flip, "flip", "FLIP"},
                                                        {Metric::Flicker, "flicker", "Flicker"}}};

[[nodiscard]] constexpr const MetricName& nameOf(Metric metric) {
    return metricNames.at(static_cast<std::size_t>(metric));
}

/// Less is better, and 0 is perfect.
[[nodiscard]] double errorOf(const Metrics& metrics, Metric metric);

/// Means over the frames, but for `max`, and for `rmse` and `psnr`, which come from the mean square. Frames in which no
/// pixel counts are left out.
[[nodiscard]] Metrics overFrames(std::span<const Metrics> frames, double peak);

struct MetricOptions {
    const ByteImage* mask = nullptr; ///< Only pixels where it is not zero count, in SSIM's windows too.
    double peak = 1.0;               ///< The signal's range, for PSNR and SSIM.
    bool ssim = true;                ///< It takes most of the time.
};

/// Errors over all channels of two images of one shape. SSIM is that of Wang et al. 2004, with an 11x11 Gaussian
/// window of sigma 1.5, averaged over the channels.
[[nodiscard]] Metrics compareImages(const FloatImage& a, const FloatImage& b, const MetricOptions& options = {});

/// The largest channel difference at each pixel as a heat map, white at `fullScale`. Masked-out pixels are black.
[[nodiscard]] ByteImage errorHeatMap(const FloatImage& a, const FloatImage& b, float fullScale,
                                     const ByteImage* mask = nullptr);

/// The heat map's colours from left to right, for a legend.
[[nodiscard]] ByteImage heatRamp(Size size);

} // namespace vitrine::measure
