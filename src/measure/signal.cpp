#include "measure/signal.hpp"

#include "core/color.hpp"
#include "core/parallel.hpp"

#include <cmath>

namespace vitrine::measure {
namespace {

/// RGB, from each value's place in the range. One channel is grey, and two have no blue.
template <class T, class Convert>
Image<T> mappedToRgb(const Signal& signal, const Convert& convert) {
    const FloatImage& values = signal.values;
    const float scale = signal.form.peak() != 0.0F ? 1.0F / signal.form.peak() : 0.0F;
    Image<T> rgb(values.size(), 3);
    parallelFor(values.height(), [&](int y) {
        for (int x = 0; x < values.width(); ++x) {
            for (int channel = 0; channel < std::min(values.channels(), 3); ++channel) {
                const float place = (values.at(x, y, channel) - signal.form.range.min) * scale;
                rgb.at(x, y, channel) = convert(place > 0.0F ? place : 0.0F);
            }
            if (values.channels() == 1) {
                rgb.at(x, y, 1) = rgb.at(x, y, 2) = rgb.at(x, y, 0);
            }
        }
    });
    return rgb;
}

} // namespace

ByteImage Signal::displayed() const {
    return mappedToRgb<std::uint8_t>(*this,
                                     [&](float place) { return toByte(form.light ? linearToSrgb(place) : place); });
}

FloatImage Signal::radiance() const {
    return mappedToRgb<float>(*this,
                              [&](float place) { return form.light ? place : srgbToLinear(std::min(place, 1.0F)); });
}

} // namespace vitrine::measure
