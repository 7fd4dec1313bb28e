#pragma once

#include "core/range.hpp"
#include "inspect/captured_texture.hpp"

#include <array>

/// Turns a plane's values into a picture and figures. No GL.
namespace vitrine::inspect {

inline constexpr glm::u8vec3 nanColor{255, 0, 255};
inline constexpr glm::u8vec3 infinityColor{0, 255, 255};

struct TexelView {
    std::optional<int> channel;     ///< One, as grey. Otherwise up to three, as red, green and blue.
    Range<float> range{0.0F, 1.0F}; ///< What is black, and what is white.
    bool encodeSrgb = false;        ///< For linear light.
};

/// Over the channels that a view shows; but NaN and infinity count in any channel.
struct TexelStatistics {
    Range<float> extremes; ///< Of the finite values.
    std::size_t nans = 0;  ///< In texels.
    std::size_t infinities = 0;
    std::vector<glm::ivec2> firstFaults; ///< The first of those in each cell of a 12x12 grid, from the top left.
};

[[nodiscard]] TexelStatistics statisticsOf(const FloatImage& values, std::optional<int> channel);

/// From the lowest values to nearly the highest, so that a few very bright texels do not leave the rest black.
/// In a depth buffer, zero is the background and does not count.
[[nodiscard]] Range<float> fittedRange(const TextureFacts& facts, const FloatImage& values, std::optional<int> channel);

/// Fixed-point values as they are, and others over their fitted range.
[[nodiscard]] TexelView usualView(const TextureFacts& facts, const FloatImage& values, std::optional<int> channel = {});

/// Counts of the shown channels' finite values, in equal bins over a range.
[[nodiscard]] std::vector<double> histogramOf(const FloatImage& values, std::optional<int> channel, Range<float> range,
                                              std::size_t bins);

/// RGB. A texel with NaN or infinity in any channel gets its mark.
[[nodiscard]] ByteImage paint(const FloatImage& values, const TexelView& view);

} // namespace vitrine::inspect
