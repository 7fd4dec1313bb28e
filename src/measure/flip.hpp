#pragma once

#include "core/image.hpp"
#include "core/range.hpp"

/// How different two pictures look to someone who flips between them, from 0 to 1 at each pixel. Both are linear RGB
/// with the primaries of sRGB, and of one size.
namespace vitrine::measure {

/// A 4K monitor 0.7 m wide, seen from 0.7 m.
inline constexpr double defaultPixelsPerDegree = 67.0;

/// For values from 0 to 1. Pontus Andersson, Jim Nilsson, Tomas Akenine-Möller, Magnus Oskarsson, Kalle Åström and
/// Mark D. Fairchild, "FLIP: A Difference Evaluator for Alternating Images", 2020.
[[nodiscard]] FloatImage ldrFlip(const FloatImage& test, const FloatImage& reference,
                                 double pixelsPerDegree = defaultPixelsPerDegree);

/// For light of any brightness: the worst of ldrFlip over the exposures that the reference calls for. Pontus Andersson,
/// Jim Nilsson, Peter Shirley and Tomas Akenine-Möller, "Visualizing Errors in Rendered High Dynamic Range Images",
/// 2021.
[[nodiscard]] FloatImage hdrFlip(const FloatImage& test, const FloatImage& reference,
                                 double pixelsPerDegree = defaultPixelsPerDegree);

/// In stops: from that which shows the brightest pixel at 0.85, to that which shows the median so.
[[nodiscard]] Range<float> flipExposures(const FloatImage& reference);

} // namespace vitrine::measure
