#pragma once

#include "gl/texture.hpp"

namespace vitrine {

/// Three channels in the layout of a Panorama, for panoramaRadiance() of shaders/common/panorama.glsl.
inline void uploadPanorama(gl::Texture& texture, const FloatImage& radiance) {
    // Half floats end at 65,504, which a sun can pass.
    texture.ensure({.format = gl::Format::Rgba32F,
                    .size = radiance.size(),
                    .filter = gl::Filter::Linear,
                    .wrap = gl::Wrap::Repeat});
    // As it lies, top row first: a large one is not worth copying twice.
    glTextureSubImage2D(texture.name(), 0, 0, 0, radiance.width(), radiance.height(), GL_RGB, GL_FLOAT,
                        radiance.values().data());
}

} // namespace vitrine
