#pragma once

#include "core/image.hpp"
#include "core/range.hpp"

namespace vitrine::measure {

/// How an image's values are to be understood.
struct SignalForm {
    Size size;
    int channels = 3;
    Range<float> range{0.0F, 1.0F}; ///< The values that are shown as black and as white.
    bool light = false;             ///< Linear radiance. Otherwise the range maps straight onto the display's levels.

    [[nodiscard]] float peak() const { return range.max - range.min; }
    bool operator==(const SignalForm& other) const {
        return size == other.size && channels == other.channels && range.min == other.range.min &&
               range.max == other.range.max && light == other.light;
    }
};

/// One side of a comparison.
struct Signal {
    SignalForm form;
    FloatImage values;
    ByteImage covered;    ///< Not zero where there is geometry. Empty if that is not known.
    bool clipped = false; ///< Whether it could hold nothing beyond the range, as a PNG cannot.

    /// RGB, as the window shows a buffer.
    [[nodiscard]] ByteImage displayed() const;
    /// Linear RGB with white at 1. Only light goes beyond that.
    [[nodiscard]] FloatImage radiance() const;
};

} // namespace vitrine::measure
