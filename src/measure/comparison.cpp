#include "measure/comparison.hpp"

#include <cmath>
#include <limits>
#include <numeric>

namespace vitrine::measure {
namespace {

/// Gives the pixels that do not count the values of `others`.
void fillUncounted(FloatImage& image, const ByteImage* mask, const FloatImage& others) {
    for (int y = 0; mask != nullptr && y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            for (int channel = 0; mask->at(x, y) == 0 && channel < image.channels(); ++channel) {
                image.at(x, y, channel) = others.at(x, y, channel);
            }
        }
    }
}

} // namespace

Comparison::Comparison(Signal a, Signal b, const ComparisonOptions& options)
    : sides_{std::move(a), std::move(b)}, options_(options) {
    const SignalForm form = sides_[0].form;
    const bool clipped = sides_[0].clipped || sides_[1].clipped;
    for (Signal& side : sides_) {
        side.form = form;
        side.clipped = clipped;
        if (side.values.size() != form.size || side.values.channels() != form.channels) {
            side.values = side.values.withChannels(form.channels).resized(form.size);
        }
        for (float& value : clipped ? side.values.values() : std::span<float>()) {
            value =
                std::clamp(value, std::min(form.range.min, form.range.max), std::max(form.range.min, form.range.max));
        }
        if (!side.covered.empty()) {
            const ByteImage covered = side.covered.resized(form.size);
            mask_ = mask_.empty() ? covered : mask_;
            std::ranges::transform(covered.values(), mask_.values(), mask_.values().begin(), std::bit_or());
        }
    }
    if (clipped) { // A driver and a decoder may round one level to neighbouring floats.
        const auto alike = [rounding = 3e-7F * form.peak()](float own, float other) {
            return std::abs(own - other) < rounding ? own : other;
        };
        std::ranges::transform(sides_[0].values.values(), sides_[1].values.values(), sides_[1].values.values().begin(),
                               alike);
    }
}

Metrics Comparison::metrics(std::optional<Metric> only) const {
    const auto wanted = [only](Metric metric) { return only.value_or(metric) == metric; };
    Metrics metrics = compareImages(sides_[0].values, sides_[1].values,
                                    {.mask = mask(), .peak = sides_[0].form.peak(), .ssim = wanted(Metric::Ssim)});
    if (wanted(Metric::Flip)) {
        metrics.flip = std::isfinite(metrics.mae) ? meanFlip() : std::numeric_limits<double>::quiet_NaN();
    }
    return metrics;
}

double Comparison::meanFlip() const {
    const std::span<const float> errors = flipMap().values();
    const auto counted = std::ssize(errors) - std::ranges::count(mask_.values(), 0);
    return counted == 0 ? 0.0 : std::accumulate(errors.begin(), errors.end(), 0.0) / static_cast<double>(counted);
}

const FloatImage& Comparison::flipMap() const {
    if (flipMap_.empty()) {
        std::array values = countedValues();
        const auto radianceOf = [&](std::size_t i) {
            return Signal{sides_[0].form, std::move(values.at(i))}.radiance();
        };
        flipMap_ = (isHdr() ? hdrFlip : ldrFlip)(radianceOf(0), radianceOf(1), options_.pixelsPerDegree);
        fillUncounted(flipMap_, mask(), FloatImage(flipMap_.size(), 1));
    }
    return flipMap_;
}

std::array<FloatImage, 2> Comparison::countedValues() const {
    std::array values{sides_[0].values, sides_[1].values};
    fillUncounted(values[1], mask(), values[0]);
    if (options_.reference == 0) {
        std::swap(values[0], values[1]);
    }
    return values;
}

ByteImage Comparison::heatMap(float fullScale) const {
    return errorHeatMap(sides_[0].values, sides_[1].values, fullScale, mask());
}

ByteImage Comparison::flipHeatMap() const {
    return errorHeatMap(flipMap(), FloatImage(flipMap().size(), 1), 1.0F, mask());
}

} // namespace vitrine::measure
