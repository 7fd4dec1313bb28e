#pragma once

#include "core/mipmaps.hpp"
#include "gl/texture.hpp"

namespace vitrine {

/// Fills an RGBA8 texture's first level with the image, and the others through nextMipLevel.
inline void uploadAllLevels(gl::Texture& texture, const ByteImage& rgba, Encoding encoding = Encoding::Linear) {
    texture.upload(rgba);
    ByteImage smaller;
    for (int level = 1; level < texture.levels(); ++level) {
        smaller = nextMipLevel(level == 1 ? rgba : smaller, encoding);
        texture.upload(smaller, level);
    }
}

/// For shaders/common/color_map.glsl.
inline void uploadColorMap(gl::Texture& texture, const ByteImage& srgb) {
    uploadAllLevels(texture, rootsOfSrgb(srgb), Encoding::Root);
}

} // namespace vitrine
