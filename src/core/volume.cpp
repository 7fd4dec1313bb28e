#include "core/volume.hpp"

#include "core/range.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace vitrine {
namespace {

struct Split {
    double bins = 1.0;    ///< How many lie below it. Where several splits are as good, as across a gap, the middle one.
    double quality = 0.0; ///< The share of the variance that it explains: 0.64 for a bell, 0.75 for an even spread.
};

Split bestSplit(const std::vector<double>& histogram) {
    glm::dvec2 all(0.0); // A count, and a sum of bin numbers.
    double squares = 0.0;
    for (std::size_t bin = 0; bin < histogram.size(); ++bin) {
        all += histogram[bin] * glm::dvec2(1.0, bin);
        squares += histogram[bin] * static_cast<double>(bin * bin);
    }
    glm::dvec2 below(0.0);
    glm::dvec2 best(1.0);
    double bestScore = 0.0;
    for (std::size_t bin = 0; bin + 1 < histogram.size(); ++bin) {
        below += histogram[bin] * glm::dvec2(1.0, bin);
        const glm::dvec2 above = all - below;
        const double gap = (above.y / std::max(above.x, 1.0)) - (below.y / std::max(below.x, 1.0));
        const double score = below.x * above.x * gap * gap;
        best.x = score > bestScore ? static_cast<double>(bin + 1) : best.x;
        best.y = score >= bestScore ? static_cast<double>(bin + 1) : best.y;
        bestScore = std::max(score, bestScore);
    }
    return {0.5 * (best.x + best.y), bestScore / std::max((all.x * squares) - (all.y * all.y), 1.0)};
}

/// The samples' values, each with how often it occurs. Integers are counted once, however often they are then binned.
class Tally {
public:
    explicit Tally(const std::vector<float>& samples) : floats_(samples) {
        const auto [least, largest] = std::ranges::minmax(samples);
        range = {least, largest};
    }

    explicit Tally(const std::vector<std::uint16_t>& samples) : counts_(65'536) {
        for (const std::uint16_t sample : samples) {
            ++counts_[sample];
        }
        range = {65'535.0, 0.0};
        forEach([this](double sample, double count) {
            range = count > 0.0 ? Range<double>{std::min(range.min, sample), sample} : range;
        });
    }

    [[nodiscard]] bool whole() const { return !counts_.empty(); }

    /// Calls `visit(value, count)`. A value may come several times.
    template <class Visit>
    void forEach(const Visit& visit) const {
        for (const float sample : floats_) {
            visit(sample, 1.0);
        }
        for (std::size_t sample = 0; sample < counts_.size(); ++sample) {
            visit(static_cast<double>(sample), counts_[sample]);
        }
    }

    Range<double> range;

private:
    std::span<const float> floats_;
    std::vector<std::uint32_t> counts_;
};

/// Even bins, which for integers are no narrower than 1.
struct Histogram {
    Histogram(const Tally& tally, Range<double> within)
        : range(within),
          span(std::max(within.max - within.min + (tally.whole() ? 1.0 : 0.0), 1e-30)),
          counts(static_cast<std::size_t>(tally.whole() ? std::min(span, 256.0) : 256.0)) {
        const auto bins = static_cast<double>(counts.size());
        const double toBin = bins / span;
        tally.forEach([&](double sample, double count) {
            if (sample >= within.min && sample <= within.max) {
                counts[static_cast<std::size_t>(std::min((sample - within.min) * toBin, bins - 1.0))] += count;
            }
        });
    }

    [[nodiscard]] double split() const {
        return range.min + (bestSplit(counts).bins / (static_cast<double>(counts.size()) / span));
    }

    Range<double> range;
    double span;
    std::vector<double> counts;
};

/// Whether a value fills the corners of the slices along some axis, at the same places in all of them, around a
/// field of view.
template <class T>
bool linesTheSides(const Lattice& lattice, const std::vector<T>& samples, T value) {
    for (int axis = 0; axis < 3; ++axis) {
        glm::ivec3 plane = lattice.size;
        plane[axis] = 1;
        int never = 0;
        int sometimes = 0;
        for (int i = 0; i < plane.x * plane.y * plane.z; ++i) {
            glm::ivec3 point(i % plane.x, i / plane.x % plane.y, i / (plane.x * plane.y));
            int found = 0;
            for (int quarter = 0; quarter <= 4; ++quarter) {
                point[axis] = quarter * (lattice.size[axis] - 1) / 4;
                found += samples[lattice.indexOf(point)] == value ? 1 : 0;
            }
            never += found == 0 ? 1 : 0;
            sometimes += found % 5 != 0 ? 1 : 0;
        }
        if (samples.front() == value && never > 50 * sometimes && 4 * never > plane.x * plane.y * plane.z) {
            return true;
        }
    }
    return false;
}

/// The range of what was measured. Padding is an extreme that lies well apart from the rest, and either is under any
/// Hounsfield value, or lines the sides around what has a background of its own.
template <class T>
Range<double> measuredRange(const Volume& volume, const std::vector<T>& samples, const Tally& tally) {
    const Range<double> all = tally.range;
    std::vector<T> inner;
    for (std::size_t i = 0; i < samples.size(); i += 1 + (2 * (samples.size() >> 21U))) {
        if (samples[i] > all.min && samples[i] < all.max) {
            inner.push_back(samples[i]);
        }
    }
    if (inner.empty()) {
        return all;
    }
    // Resampling blends a thin rim of the padding into the picture.
    const auto quantile = [&inner](std::size_t percent) {
        const auto place = inner.begin() + static_cast<std::ptrdiff_t>(inner.size() * percent / 100);
        std::nth_element(inner.begin(), place, inner.end());
        return static_cast<double>(*place);
    };
    const Range<double> bulk{quantile(3), quantile(97)};
    const auto isApart = [&all](double gap) { return gap > 0.1 * (all.max - all.min); };
    const auto surrounds = [&](double extreme, Range<double> rest) {
        return linesTheSides(volume.lattice, samples, static_cast<T>(extreme)) &&
               bestSplit(Histogram(tally, rest).counts).quality > 0.8;
    };
    const bool underAir = volume.valueOf(all.min) <= -1500.0F && volume.valueOf(bulk.min) > -1100.0F;
    if (isApart(bulk.min - all.min) && (underAir || surrounds(all.min, {bulk.min, all.max}))) {
        return {bulk.min, all.max};
    }
    return isApart(all.max - bulk.max) && surrounds(all.max, {all.min, bulk.max}) ? Range<double>{all.min, bulk.max}
                                                                                  : all;
}

template <class T>
Levels levelsOfSamples(const Volume& volume, const std::vector<T>& samples) {
    const Tally tally(samples);
    const auto [least, largest] = tally.range;
    const Histogram all(tally, tally.range);
    const Range<double> measured = measuredRange(volume, samples, tally);
    const bool padded = measured.min > least || measured.max < largest;
    const double split = padded ? Histogram(tally, measured).split() : all.split();
    return {.lowest = volume.valueOf(least),
            .highest = volume.valueOf(largest),
            .suggested = volume.labels.empty() ? volume.valueOf(std::is_integral_v<T> ? std::round(split) - 0.5 : split)
                                               : 0.5F * volume.labels.front().value,
            .histogram = all.counts,
            .measured = {volume.valueOf(measured.min), volume.valueOf(measured.max)}};
}

} // namespace

Bounds Lattice::bounds() const {
    const Bounds grid{glm::vec3(0.0F), glm::vec3(size - 1)};
    Bounds world;
    for (unsigned i = 0; i < 8; ++i) {
        world.include(gridToWorld * glm::vec4(grid.corner(i), 1.0F));
    }
    return world;
}

const Label* Volume::labelOf(float value) const {
    const auto found = std::ranges::lower_bound(labels, value, {}, &Label::value);
    return found != labels.end() && found->value == value ? &*found : nullptr;
}

Levels levelsOf(const Volume& volume) {
    return std::visit([&](const auto& samples) { return levelsOfSamples(volume, samples); }, volume.samples);
}

} // namespace vitrine
