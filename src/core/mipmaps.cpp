#include "core/mipmaps.hpp"

#include <glm/gtc/color_space.hpp>

#include <array>
#include <cmath>

namespace vitrine {

ByteImage rootsOfSrgb(ByteImage rgba) {
    std::array<std::uint8_t, 256> roots{};
    for (std::size_t level = 0; level < roots.size(); ++level) {
        roots.at(level) = toByte(std::sqrt(glm::convertSRGBToLinear(glm::vec3(static_cast<float>(level) / 255.0F)).r));
    }
    const std::span<std::uint8_t> values = rgba.values();
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = i % 4 == 3 ? values[i] : roots.at(values[i]);
    }
    return rgba;
}

ByteImage nextMipLevel(const ByteImage& rgba, Encoding encoding) {
    ByteImage half({std::max(rgba.width() / 2, 1), std::max(rgba.height() / 2, 1)}, 4);
    for (int y = 0; y < half.height(); ++y) {
        const int top = y * rgba.height() / half.height();
        const int bottom = std::min(top + 1, rgba.height() - 1);
        for (int x = 0; x < half.width(); ++x) {
            const int left = x * rgba.width() / half.width();
            const int right = std::min(left + 1, rgba.width() - 1);
            for (int channel = 0; channel < 4; ++channel) {
                const glm::vec4 four(rgba.at(left, top, channel), rgba.at(right, top, channel),
                                     rgba.at(left, bottom, channel), rgba.at(right, bottom, channel));
                // Ties go to the even level, so they add no drift.
                const bool encoded = encoding == Encoding::Root && channel < 3;
                const float mean = encoded ? 0.5F * glm::length(four) : glm::dot(four, glm::vec4(0.25F));
                half.at(x, y, channel) = static_cast<std::uint8_t>(std::lrint(mean));
            }
        }
    }
    return half;
}

} // namespace vitrine
