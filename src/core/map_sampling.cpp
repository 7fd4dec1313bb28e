#include "core/map_sampling.hpp"

namespace vitrine {

glm::vec4 sampleMap(const ByteImage& map, glm::vec2 uv) {
    const glm::ivec2 size(map.width(), map.height());
    const glm::vec2 at = glm::fract(uv) * glm::vec2(size) - 0.5F;
    const glm::ivec2 low = glm::clamp(glm::ivec2(glm::floor(at)), glm::ivec2(-1), size);
    const glm::vec2 fraction = glm::fract(at);
    const auto texel = [&](int right, int up) {
        const int x = (low.x + right + size.x) % size.x;
        const int y = size.y - 1 - ((low.y + up + size.y) % size.y);
        return glm::vec4(map.at(x, y, 0), map.at(x, y, 1), map.at(x, y, 2), map.at(x, y, 3));
    };
    return glm::mix(glm::mix(texel(0, 0), texel(1, 0), fraction.x), glm::mix(texel(0, 1), texel(1, 1), fraction.x),
                    fraction.y) /
           255.0F;
}

} // namespace vitrine
