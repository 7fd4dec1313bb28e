#pragma once

#include "core/image.hpp"

namespace vitrine {

/// Of the colour channels. Alpha is always linear.
enum class Encoding {
    Linear,
    Root, ///< The square root of linear light, as shaders/common/color_map.glsl reads it.
};

/// An sRGB picture with alpha, in Encoding::Root.
[[nodiscard]] ByteImage rootsOfSrgb(ByteImage rgba);

/// The next mip level of an RGBA image. Drivers' own levels differ, and some round down at each one, which tilts the
/// normals of a distant normal map.
[[nodiscard]] ByteImage nextMipLevel(const ByteImage& rgba, Encoding encoding);

} // namespace vitrine
