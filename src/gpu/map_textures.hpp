#pragma once

#include "gpu/mip_levels.hpp"

#include <map>

namespace vitrine {

/// One texture for each image of some materials. Models that have images in common share one of these.
class MapTextures {
public:
    /// Uploaded on first use; white, for no image. The image must outlive this.
    const gl::Texture& of(const ByteImage* image, bool srgb) {
        if (!textures_.contains({image, srgb})) {
            const ByteImage white({1, 1}, 4, 255);
            const ByteImage& shown = image != nullptr ? *image : white;
            gl::Texture texture;
            texture.ensure({.format = srgb ? gl::Format::Srgb8Alpha8 : gl::Format::Rgba8,
                            .size = shown.size(),
                            .levels = gl::allLevels});
            uploadAllLevels(texture, shown);
            textures_.emplace(std::pair(image, srgb), std::move(texture));
        }
        return textures_.at({image, srgb});
    }

private:
    std::map<std::pair<const ByteImage*, bool>, gl::Texture> textures_;
};

} // namespace vitrine
