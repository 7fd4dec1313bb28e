#include "measure/golden_match.hpp"

#include <fmt/format.h>

#include <cmath>
#include <stdexcept>

namespace vitrine::measure {
namespace {

// Drivers round filtered texels and blends differently by a level or so.
constexpr int roundingLevels = 1;
// A change above this is an edge that moved if the neighbours explain it, and a defect if they do not.
constexpr int edgeLevels = 12;
// A sliver of geometry that one rasteriser hits and another misses leaves a pixel or two; a 3x3 blemish must fail.
constexpr int defectWindow = 5;
constexpr int tileSize = 12;

/// How far a value lies outside the range of the 3x3 pixels around the same place in another image.
int distanceFromNeighbours(int value, const ByteImage& other, int x, int y, int channel) {
    int lowest = 255;
    int highest = 0;
    for (int row = std::max(y - 1, 0); row <= std::min(y + 1, other.height() - 1); ++row) {
        for (int column = std::max(x - 1, 0); column <= std::min(x + 1, other.width() - 1); ++column) {
            lowest = std::min<int>(lowest, other.at(column, row, channel));
            highest = std::max<int>(highest, other.at(column, row, channel));
        }
    }
    return std::max({lowest - value, value - highest, 0});
}

/// The largest absolute sum of a channel over square windows placed `stride` apart, the last flush with the border.
int largestWindowSum(const Image<int>& values, int channel, int window, int stride) {
    const Size span{std::min(window, values.width()), std::min(window, values.height())};
    const auto sumAt = [&](int left, int top) {
        int sum = 0;
        for (int y = top; y < top + span.height; ++y) {
            for (int x = left; x < left + span.width; ++x) {
                sum += values.at(x, y, channel);
            }
        }
        return std::abs(sum);
    };
    int largest = 0;
    for (int top = 0; top < values.height(); top += stride) {
        for (int left = 0; left < values.width(); left += stride) {
            largest = std::max(largest, sumAt(std::min(left, values.width() - span.width),
                                              std::min(top, values.height() - span.height)));
        }
    }
    return largest;
}

} // namespace

Tolerance Tolerance::strict() {
    return {.name = "strict", .meanChange = 0.3, .localShift = 1.75, .defectPixels = 4.0};
}

Tolerance Tolerance::loose() {
    // Another simplifier can change every pixel of a small window, so defects count only through the other two limits.
    return {.name = "loose", .meanChange = 0.5, .localShift = 10.0, .defectPixels = defectWindow * defectWindow};
}

Tolerance Tolerance::times(double factor) const {
    return {fmt::format("{:g} times {}", factor, name), factor * meanChange, factor * localShift,
            factor * defectPixels};
}

std::string GoldenMatch::failure(const Tolerance& tolerance) const {
    if (meanChange > tolerance.meanChange) {
        return fmt::format("the picture changed by {:.2f} levels on average (limit {:g})", meanChange,
                           tolerance.meanChange);
    }
    if (localShift > tolerance.localShift) {
        return fmt::format("a region shifted by {:.2f} levels (limit {:g})", localShift, tolerance.localShift);
    }
    if (defectPixels > tolerance.defectPixels) {
        return fmt::format("a local defect of {} pixels or more (limit {:g})", defectPixels, tolerance.defectPixels);
    }
    return {};
}

std::string GoldenMatch::describe(const Tolerance& tolerance) const {
    return fmt::format("Mean change {:.2f} of {:g}, local shift {:.2f} of {:g}, defect pixels {} of {:g} ({})",
                       meanChange, tolerance.meanChange, localShift, tolerance.localShift, defectPixels,
                       tolerance.defectPixels, tolerance.name);
}

GoldenMatch matchGolden(const ByteImage& expected, const ByteImage& actual) {
    if (expected.size() != actual.size() || expected.channels() != actual.channels()) {
        throw std::invalid_argument("images of different shapes cannot be matched");
    }
    Image<int> changes(expected.size(), expected.channels());
    Image<int> defects(expected.size(), 1);
    GoldenMatch match;
    for (int y = 0; y < expected.height(); ++y) {
        for (int x = 0; x < expected.width(); ++x) {
            for (int channel = 0; channel < expected.channels(); ++channel) {
                const int was = expected.at(x, y, channel);
                const int now = actual.at(x, y, channel);
                const bool large = std::abs(now - was) > edgeLevels;
                // Both ways round, so that a thin feature that vanished counts as much as one that appeared.
                const bool defect = large && std::max(distanceFromNeighbours(now, expected, x, y, channel),
                                                      distanceFromNeighbours(was, actual, x, y, channel)) > edgeLevels;
                defects.at(x, y) |= defect ? 1 : 0;
                changes.at(x, y, channel) = large && !defect ? 0 : std::clamp(now - was, -edgeLevels, edgeLevels);
                match.meanChange += std::max(std::abs(changes.at(x, y, channel)) - roundingLevels, 0);
            }
        }
    }
    match.meanChange /= static_cast<double>(expected.values().size());
    match.defectPixels = largestWindowSum(defects, 0, defectWindow, 1);
    for (int channel = 0; channel < expected.channels(); ++channel) {
        const double sum = largestWindowSum(changes, channel, tileSize, tileSize / 3);
        match.localShift = std::max(match.localShift, sum / (tileSize * tileSize));
    }
    return match;
}

} // namespace vitrine::measure
