#pragma once

#include <glm/glm.hpp>

#include <vector>

/// One-dimensional filters that stand for a Gaussian. Each tap is an offset in texels and a weight; weights sum to 1.
/// The functions replace what `taps` holds, so that its memory serves again.
namespace vitrine::optics {

inline constexpr int widestGaussian = 64; ///< In texels, to each side.

/// One for each texel within three deviations.
void sampleGaussian(float sigma, std::vector<glm::vec2>& taps);

/// Joins neighbours in pairs, which one bilinear fetch reads exactly (Sigg and Hadwiger 2005).
void mergeInPairs(std::vector<glm::vec2>& taps);

enum class Quantiles {
    Midpoints, ///< (k + 1/2) / n: the middles of n parts of equal mass.
    Borders,   ///< (k + 1) / (n + 1): the borders between n + 1 parts, which blur less.
};

/// Equal weights at the Gaussian's quantiles (Tóth and Szirmay-Kalos 2007), at a cost that does not grow with sigma.
void sampleByImportance(float sigma, int count, Quantiles quantiles, std::vector<glm::vec2>& taps);

} // namespace vitrine::optics
