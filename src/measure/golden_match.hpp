#pragma once

#include "core/image.hpp"

#include <string>

namespace vitrine::measure {

/// The most that each of GoldenMatch's figures may be.
struct Tolerance {
    /// For goldens from the same renderer and libraries. It fails a parameter that is slightly wrong.
    [[nodiscard]] static Tolerance strict();
    /// For goldens from others, where single leaves, splats and simplified triangles move. It fails a technique that is
    /// switched off.
    [[nodiscard]] static Tolerance loose();
    [[nodiscard]] Tolerance times(double factor) const;

    std::string name;
    double meanChange = 0.0;
    double localShift = 0.0;
    double defectPixels = 0.0;
};

/// How a picture differs from its golden, once rounding and one-pixel edge shifts are set aside.
/// Levels are steps of an 8-bit channel.
struct GoldenMatch {
    int defectPixels = 0;    ///< The most unexplained pixels in any small window.
    double localShift = 0.0; ///< The largest mean change of a channel over any tile, in levels.
    double meanChange = 0.0; ///< The mean change beyond rounding over the whole picture, in levels.

    /// Empty if the picture matches; otherwise the limit that it breaks.
    [[nodiscard]] std::string failure(const Tolerance& tolerance = Tolerance::strict()) const;
    /// Each figure with its limit.
    [[nodiscard]] std::string describe(const Tolerance& tolerance) const;
};

/// Both images must have the same shape.
[[nodiscard]] GoldenMatch matchGolden(const ByteImage& expected, const ByteImage& actual);

} // namespace vitrine::measure
