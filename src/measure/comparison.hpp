#pragma once

#include "measure/flip.hpp"
#include "measure/metrics.hpp"
#include "measure/signal.hpp"

#include <array>

namespace vitrine::measure {

struct ComparisonOptions {
    double pixelsPerDegree = defaultPixelsPerDegree;
    std::size_t reference = 1; ///< The side that is right. Only flicker, and FLIP of light, tell the sides apart.
};

/// Two sides in the form of the first, with the pixels that count: those where either is known to show geometry.
class Comparison {
public:
    Comparison(Signal a, Signal b, const ComparisonOptions& options = {});

    [[nodiscard]] const Signal& side(std::size_t index) const { return sides_.at(index); }
    /// Null if every pixel counts.
    [[nodiscard]] const ByteImage* mask() const { return mask_.empty() ? nullptr : &mask_; }
    /// Whether FLIP is that for high dynamic range.
    [[nodiscard]] bool isHdr() const { return sides_[0].form.light && !sides_[0].clipped; }

    /// With `only`, other metrics that are slow to work out are 0. Flicker takes a FlickerMeter.
    [[nodiscard]] Metrics metrics(std::optional<Metric> only = std::nullopt) const;

    /// Zero where pixels do not count. It is worked out once, when first asked for.
    [[nodiscard]] const FloatImage& flipMap() const;
    /// The other side and then the reference. Where pixels do not count both have the values of side A, so that filters
    /// carry no difference in from there.
    [[nodiscard]] std::array<FloatImage, 2> countedValues() const;

    [[nodiscard]] ByteImage heatMap(float fullScale) const;
    [[nodiscard]] ByteImage flipHeatMap() const;

private:
    [[nodiscard]] double meanFlip() const;

    std::array<Signal, 2> sides_;
    ByteImage mask_;
    ComparisonOptions options_;
    mutable FloatImage flipMap_;
};

/// The fraction of the range at which maps of the absolute error turn white, unless the user says otherwise.
inline constexpr float defaultHeatScale = 0.25F;

} // namespace vitrine::measure
