#include "measure/file_signal.hpp"

#include "core/color.hpp"
#include "core/error.hpp"

#include <cmath>

namespace vitrine::measure {
namespace {

FloatImage repeatedChannel(const FloatImage& grey, int channels) {
    FloatImage result(grey.size(), channels);
    for (std::size_t i = 0; float& value : result.values()) {
        value = grey.values()[i++ / static_cast<std::size_t>(channels)];
    }
    return result;
}

/// Whether green and blue say anything that red does not.
bool hasColor(const FloatImage& image) {
    bool grey = true;
    bool redAlone = true;
    const auto channels = static_cast<std::size_t>(image.channels());
    const std::span<const float> values = image.values();
    for (std::size_t red = 0; red < values.size() && (grey || redAlone); red += channels) {
        for (const float value : values.subspan(red + 1, channels - 1)) {
            grey = grey && (value == values[red] || (std::isnan(value) && std::isnan(values[red])));
            redAlone = redAlone && value == 0.0F;
        }
    }
    return !grey && !redAlone;
}

/// From 0 to 1, or as far beyond as the values go.
Range<float> rangeAround(const FloatImage& image) {
    Range<float> range{0.0F, 1.0F};
    for (const float value : image.values()) {
        range = std::isfinite(value) ? Range<float>{std::min(range.min, value), std::max(range.max, value)} : range;
    }
    return range;
}

} // namespace

Signal signalOf(const io::ImageFile& image, const SignalForm& form, std::vector<std::string>& warnings) {
    const Size size = image.values.size();
    if (size != form.size) {
        throw FileError(image.path, "its size is {}x{}, but the other side's is {}x{}; make both the same size",
                        size.width, size.height, form.size.width, form.size.height);
    }
    if (image.translucent) {
        warnings.push_back(fmt::format("{}: its alpha is not compared", image.path.string()));
    }
    if (form.channels == 1 && hasColor(image.values)) {
        warnings.push_back(
            fmt::format("{}: only its red is compared, as the other side has one channel", image.path.string()));
    }
    Signal signal{.form = form,
                  .values = image.values.channels() == 1 ? repeatedChannel(image.values, form.channels)
                                                         : image.values.withChannels(form.channels),
                  .clipped = !image.linear};
    for (float& value : image.linear ? std::span<float>() : signal.values.values()) {
        value = form.range.min + (form.peak() * (form.light ? srgbToLinear(value) : value));
    }
    return signal;
}

std::array<Signal, 2> signalsOf(const io::ImageFile& a, const io::ImageFile& b, std::vector<std::string>& warnings) {
    const bool floats = a.linear && b.linear;
    SignalForm form{.size = a.values.size(), .channels = std::max(a.values.channels(), b.values.channels())};
    if (std::min(a.values.channels(), b.values.channels()) == 1 && !hasColor(a.values) && !hasColor(b.values)) {
        form.channels = 1;
    }
    form.light = floats && form.channels == 3;
    form.range = floats && !form.light ? rangeAround(b.values) : form.range;
    std::array signals{signalOf(a, form, warnings), signalOf(b, form, warnings)};
    const io::ImageFile& linear = a.linear ? a : b;
    if (a.linear != b.linear && form.channels == 3) {
        for (float& value : signals.at(a.linear ? 0 : 1).values.values()) {
            value = linearToSrgb(value);
        }
        warnings.push_back(
            fmt::format("{}: to match the other side, it is clipped and encoded as sRGB, with no tone mapping",
                        linear.path.string()));
    } else if (const Range<float> range = rangeAround(linear.values);
               a.linear != b.linear && range.max - range.min > 1.0F) {
        warnings.push_back(fmt::format("{}: to match the other side, it is clipped to 0 and 1", linear.path.string()));
    }
    return signals;
}

SideLabel labelOf(const io::ImageFile& image) {
    return {image.path.filename().string(), fmt::format("{}x{}, {}", image.values.width(), image.values.height(),
                                                        image.linear ? "float values" : "display levels")};
}

} // namespace vitrine::measure
