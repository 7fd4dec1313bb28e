#include "core/map_sampling.hpp"

namespace vitrine {
namespace {

/// Brings a coordinate into 0..2 or 0..1, where its texel's number fits an int.
float reduced(float coordinate, MapWrap wrap) {
    if (!std::isfinite(coordinate)) {
        return 0.0F;
    }
    if (wrap == MapWrap::Clamp) {
        return std::clamp(coordinate, 0.0F, 1.0F);
    }
    return wrap == MapWrap::Mirror ? 2.0F * glm::fract(0.5F * coordinate) : glm::fract(coordinate);
}

/// `texel` is at least -1.
int wrapped(int texel, int size, MapWrap wrap) {
    if (wrap == MapWrap::Repeat) {
        return (texel + size) % size;
    }
    return std::clamp(wrap == MapWrap::Mirror && texel >= size ? (2 * size) - 1 - texel : texel, 0, size - 1);
}

} // namespace

glm::vec4 sampleMap(const ByteImage& map, glm::vec2 uv, const MapSampler& sampler, Encoding encoding) {
    const auto texel = [&](glm::ivec2 place) {
        const int x = wrapped(place.x, map.width(), sampler.wrapU);
        const int y = map.height() - 1 - wrapped(place.y, map.height(), sampler.wrapV);
        const auto channel = [&](int index) {
            const std::uint8_t level = map.at(x, y, index);
            return encoding == Encoding::Srgb && index < 3 ? decodeSrgb(level) : static_cast<float>(level) / 255.0F;
        };
        return glm::vec4(channel(0), channel(1), channel(2), channel(3));
    };
    const glm::vec2 at = glm::vec2(reduced(uv.x, sampler.wrapU), reduced(uv.y, sampler.wrapV)) * map.size().vec();
    if (sampler.magnify == MapFilter::Nearest) {
        return texel(glm::ivec2(at));
    }
    const glm::ivec2 low(glm::floor(at - 0.5F));
    const glm::vec2 fraction = glm::fract(at - 0.5F);
    return glm::mix(glm::mix(texel(low), texel(low + glm::ivec2(1, 0)), fraction.x),
                    glm::mix(texel(low + glm::ivec2(0, 1)), texel(low + 1), fraction.x), fraction.y);
}

glm::vec4 sampleMap(const Material& material, MapSlot slot, const glm::mat2& uvs) {
    const ByteImage* map = material.map(slot);
    if (map == nullptr) {
        return glm::vec4(1.0F);
    }
    const auto& [uvSet, transform] = material.placement(slot);
    return sampleMap(*map, transform * glm::vec3(uvs[static_cast<int>(uvSet)], 1.0F), material.sampler(slot),
                     isSrgb(slot) ? Encoding::Srgb : Encoding::Linear);
}

glm::vec4 sampleMap(const PlacedMap& map, const glm::mat2& uvs, Encoding encoding) {
    if (!map.image) {
        return glm::vec4(1.0F);
    }
    const auto& [uvSet, transform] = map.placement;
    return sampleMap(*map.image, transform * glm::vec3(uvs[static_cast<int>(uvSet)], 1.0F), map.sampler, encoding);
}

} // namespace vitrine
