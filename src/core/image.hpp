#pragma once

#include "core/size.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace vitrine {

/// Interleaved channels, top row first.
template <class T>
class Image {
public:
    Image() = default;
    Image(Size size, int channels, T fill = {})
        : size_(size), channels_(channels), values_(size.area() * static_cast<std::size_t>(channels), fill) {}

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] int width() const { return size_.width; }
    [[nodiscard]] int height() const { return size_.height; }
    [[nodiscard]] int channels() const { return channels_; }
    [[nodiscard]] bool empty() const { return values_.empty(); }

    [[nodiscard]] std::span<T> values() { return values_; }
    [[nodiscard]] std::span<const T> values() const { return values_; }
    [[nodiscard]] std::span<T> row(int y) { return values().subspan(offset(0, y), offset(size_.width, 0)); }
    [[nodiscard]] std::span<const T> row(int y) const { return values().subspan(offset(0, y), offset(size_.width, 0)); }
    [[nodiscard]] T& at(int x, int y, int channel = 0) { return values_[offset(x, y, channel)]; }
    [[nodiscard]] T at(int x, int y, int channel = 0) const { return values_[offset(x, y, channel)]; }

    void flipRows() {
        for (int y = 0; y < height() / 2; ++y) {
            std::ranges::swap_ranges(row(y), row(height() - 1 - y));
        }
    }

    /// Nearest-neighbour, so that every value in the result is one of the originals.
    [[nodiscard]] Image resized(Size size) const {
        Image result(size, channels_);
        for (int y = 0; y < size.height; ++y) {
            for (int x = 0; x < size.width; ++x) {
                const int fromX = ((2 * x + 1) * width()) / (2 * size.width);
                const int fromY = ((2 * y + 1) * height()) / (2 * size.height);
                std::copy_n(&values_[offset(fromX, fromY)], channels_, &result.at(x, y));
            }
        }
        return result;
    }

    /// Drops channels from the end, or appends channels that hold `fill`.
    [[nodiscard]] Image withChannels(int channels, T fill = {}) const {
        Image result(size_, channels, fill);
        for (int y = 0; y < height(); ++y) {
            for (int x = 0; x < width(); ++x) {
                std::copy_n(&values_[offset(x, y)], std::min(channels, channels_), &result.at(x, y));
            }
        }
        return result;
    }

    /// Copies an image with the same channels, which must fit, so that its top left corner lands on `corner`.
    void paste(const Image& image, glm::ivec2 corner) {
        for (int y = 0; y < image.height(); ++y) {
            std::ranges::copy(image.row(y), &at(corner.x, corner.y + y));
        }
    }

    bool operator==(const Image&) const = default;

private:
    [[nodiscard]] std::size_t offset(int x, int y, int channel = 0) const {
        const std::ptrdiff_t pixel = (static_cast<std::ptrdiff_t>(y) * size_.width) + x;
        return static_cast<std::size_t>((pixel * channels_) + channel);
    }

    Size size_;
    int channels_ = 0;
    std::vector<T> values_;
};

using ByteImage = Image<std::uint8_t>;
using FloatImage = Image<float>;

[[nodiscard]] inline std::uint8_t toByte(float unit) {
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): the value is never negative
    return static_cast<std::uint8_t>((std::clamp(unit, 0.0F, 1.0F) * 255.0F) + 0.5F);
}

inline void scale(FloatImage& image, float factor) {
    for (float& value : image.values()) {
        value *= factor;
    }
}

/// Bytes scaled to 0..1, with no change of transfer function.
[[nodiscard]] inline FloatImage toFloat(const ByteImage& image) {
    FloatImage result(image.size(), image.channels());
    std::ranges::transform(image.values(), result.values().begin(),
                           [](std::uint8_t value) { return static_cast<float>(value) / 255.0F; });
    return result;
}

} // namespace vitrine
