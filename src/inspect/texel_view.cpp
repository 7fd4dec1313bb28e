#include "inspect/texel_view.hpp"

#include "core/parallel.hpp"

#include <glm/gtc/color_space.hpp>

#include <cmath>
#include <set>

namespace vitrine::inspect {
namespace {

std::span<const float> texelOf(const FloatImage& values, std::size_t index) {
    const auto channels = static_cast<std::size_t>(values.channels());
    return values.values().subspan(index * channels, channels);
}

/// Visits the finite values of the shown channels, in every `stride`th texel.
template <class Visit>
void forEachShown(const FloatImage& values, std::optional<int> channel, std::size_t stride, const Visit& visit) {
    const auto first = static_cast<std::size_t>(channel.value_or(0));
    const auto count = static_cast<std::size_t>(channel ? 1 : std::min(values.channels(), 3));
    for (std::size_t index = 0; index < values.size().area(); index += stride) {
        for (const float value : texelOf(values, index).subspan(first, count)) {
            if (std::isfinite(value)) {
                visit(value);
            }
        }
    }
}

std::optional<glm::u8vec3> markOf(std::span<const float> texel) {
    if (std::ranges::all_of(texel, [](float value) { return std::isfinite(value); })) {
        return std::nullopt;
    }
    return std::ranges::any_of(texel, [](float value) { return std::isnan(value); }) ? nanColor : infinityColor;
}

bool isFixedPoint(gl::Format format) {
    using enum gl::Format;
    return std::ranges::count(std::array{R8, Rg8, Rgba8, Srgb8Alpha8, Rgb10A2, R16, Rg16}, format) > 0;
}

} // namespace

TexelStatistics statisticsOf(const FloatImage& values, std::optional<int> channel) {
    const Size cell = values.size().dividedBy(12);
    std::set<std::pair<int, int>> markedCells;
    TexelStatistics statistics;
    Range<float> found{INFINITY, -INFINITY};
    forEachShown(values, channel, 1,
                 [&found](float value) { found = {std::min(found.min, value), std::max(found.max, value)}; });
    statistics.extremes = found.min <= found.max ? found : Range<float>();
    const auto width = static_cast<std::size_t>(values.width());
    for (std::size_t index = 0; index < values.size().area(); ++index) {
        if (const std::optional<glm::u8vec3> mark = markOf(texelOf(values, index))) {
            ++(mark == nanColor ? statistics.nans : statistics.infinities);
            if (const glm::ivec2 texel(index % width, index / width);
                markedCells.emplace(texel.x / cell.width, texel.y / cell.height).second) {
                statistics.firstFaults.push_back(texel);
            }
        }
    }
    return statistics;
}

Range<float> fittedRange(const TextureFacts& facts, const FloatImage& values, std::optional<int> channel) {
    const bool depth = facts.isDepth() && channel.value_or(0) == 0;
    std::vector<float> sample;
    // An odd stride, so that it does not keep to a few columns of a power-of-two width.
    forEachShown(values, channel, (values.size().area() / 50'000) | 1U, [&](float value) {
        if (value != 0.0F || !depth) {
            sample.push_back(value);
        }
    });
    if (sample.empty()) {
        return {0.0F, 1.0F};
    }
    std::ranges::sort(sample);
    // In linear depth the background is vastly far, however much of the picture that is.
    const auto gap = std::ranges::adjacent_find(
        sample, [](float one, float next) { return one > 0.0F && next > 1e4F && next > 100.0F * one; });
    sample.erase(gap != sample.end() ? gap + 1 : gap, sample.end());
    const std::size_t outliers = sample.size() / 200;
    for (const Range<float> range : {Range<float>{sample[outliers], sample[sample.size() - 1 - outliers]},
                                     Range<float>{sample.front(), sample.back()},
                                     Range<float>{std::min(sample.front(), 0.0F), std::max(sample.back(), 0.0F)}}) {
        if (range.min < range.max) {
            return range;
        }
    }
    return {0.0F, 1.0F};
}

TexelView usualView(const TextureFacts& facts, const FloatImage& values, std::optional<int> channel) {
    TexelView view{.channel = facts.isDepth() ? channel.value_or(0) : channel};
    view.channel = facts.packsLowByte ? channel.value_or(1) : view.channel;
    if (isFixedPoint(facts.format) || (facts.packsLowByte && view.channel == 1)) {
        return view;
    }
    view.range = fittedRange(facts, values, view.channel);
    const bool colour = !view.channel && values.channels() == 4 && facts.format != gl::Format::Rgba32Ui;
    if (colour && view.range.min >= 0.0F) {
        // Light is shown up to 1 unless it is far from that, so that it keeps its brightness from pass to pass.
        view.range = {0.0F, view.range.max > 0.1F && view.range.max < 16.0F ? 1.0F : view.range.max};
        view.encodeSrgb = true;
    }
    return view;
}

std::vector<double> histogramOf(const FloatImage& values, std::optional<int> channel, Range<float> range,
                                std::size_t bins) {
    std::vector<double> counts(bins);
    const double span = static_cast<double>(range.max) - range.min;
    forEachShown(values, channel, 1, [&](float value) {
        if (value >= range.min && value <= range.max) {
            const double fraction = span > 0.0 ? (static_cast<double>(value) - range.min) / span : 0.5;
            ++counts[std::min(static_cast<std::size_t>(fraction * static_cast<double>(bins)), bins - 1)];
        }
    });
    return counts;
}

ByteImage paint(const FloatImage& values, const TexelView& view) {
    constexpr int steps = 4080; // A multiple of 255, so that bytes come out as they went in.
    std::array<std::uint8_t, steps + 1> shades{};
    for (int step = 0; std::uint8_t& shade : shades) {
        const float level = static_cast<float>(step++) / steps;
        shade = toByte(view.encodeSrgb ? glm::convertLinearToSRGB(glm::vec3(level)).x : level);
    }
    const double scale = steps / std::max(static_cast<double>(view.range.max) - view.range.min, 1e-45);
    const std::optional<int> grey = values.channels() == 1 ? 0 : view.channel;
    ByteImage picture(values.size(), 3);
    parallelFor(values.height(), [&](int y) {
        for (int x = 0; x < values.width(); ++x) {
            const std::optional<glm::u8vec3> mark =
                markOf(texelOf(values, Size{values.width(), y}.area() + static_cast<std::size_t>(x)));
            for (int shown = 0; shown < 3; ++shown) {
                if (mark) {
                    picture.at(x, y, shown) = (*mark)[shown];
                } else if (const int channel = grey.value_or(shown); channel < values.channels()) {
                    const double step = (static_cast<double>(values.at(x, y, channel)) - view.range.min) * scale;
                    picture.at(x, y, shown) =
                        shades[static_cast<std::size_t>(std::clamp(step + 0.5, 0.0, double{steps}))];
                }
            }
        }
    });
    return picture;
}

} // namespace vitrine::inspect
