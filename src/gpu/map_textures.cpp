#include "gpu/map_textures.hpp"

#include "gpu/mip_levels.hpp"

namespace vitrine {

void MapTextures::upload(const Material& material, bool full) {
    for (const MapSlot slot : mapSlots) {
        if (material.map(slot) != nullptr || full) {
            of(material, slot);
        }
    }
}

void MapTextures::bind(const gl::Pass& pass, const Material& material, bool full, const DrawRequest& request) {
    constexpr std::array<GLuint, mapSlots.size()> units{0, 1, 16, 17, 18};
    const bool opaque = material.alphaMode() == AlphaMode::Opaque;
    for (const MapSlot slot : mapSlots) {
        const bool read = request.needs == DrawNeeds::Surface || (slot == MapSlot::Color && !opaque);
        if (read && (material.map(slot) != nullptr || (slot > MapSlot::Normal && full))) {
            // Colours alone, so that no normal changes, and nothing that a technique makes of one.
            samplers_.bind(pass, units.at(static_cast<std::size_t>(slot)), of(material, slot), material.sampler(slot),
                           isSrgb(slot) ? request.anisotropy : 1.0F, request.textureBias);
        }
    }
}

const gl::Texture& MapTextures::of(const Material& material, MapSlot slot) {
    const std::pair key(material.map(slot), isSrgb(slot));
    if (!textures_.contains(key)) {
        const ByteImage white({1, 1}, 4, 255);
        const ByteImage& shown = key.first != nullptr ? *key.first : white;
        gl::Texture texture;
        texture.ensure({.format = key.second ? gl::Format::Srgb8Alpha8 : gl::Format::Rgba8,
                        .size = shown.size(),
                        .levels = gl::allLevels});
        uploadAllLevels(texture, shown);
        textures_.emplace(key, std::move(texture));
    }
    return textures_.at(key);
}

} // namespace vitrine
