#pragma once

#include "core/image.hpp"

namespace vitrine::environment {

/// Up to three channels of an image that repeats, between its texels, which lie at whole numbers from the bottom left.
template <int Channels>
[[nodiscard]] glm::vec<Channels, float> bilinear(const FloatImage& image, glm::vec2 place) {
    const glm::vec2 size = image.size().vec();
    place -= size * glm::floor(place / size);
    const glm::ivec2 last(image.width() - 1, image.height() - 1);
    const glm::ivec2 low = glm::min(glm::ivec2(place), last);
    const glm::ivec2 high(low.x == last.x ? 0 : low.x + 1, low.y == last.y ? 0 : low.y + 1);
    const glm::vec2 fraction = place - glm::vec2(low);
    glm::vec<Channels, float> value(0.0F);
    for (int channel = 0; channel < Channels; ++channel) {
        const auto row = [&](int y) {
            return glm::mix(image.at(low.x, last.y - y, channel), image.at(high.x, last.y - y, channel), fraction.x);
        };
        value[channel] = glm::mix(row(low.y), row(high.y), fraction.y);
    }
    return value;
}

} // namespace vitrine::environment
