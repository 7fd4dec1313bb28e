#include "techniques/ao/tile_blur.hpp"

#include "shaders/ssao/tile_blur_uniforms.glsl"

namespace vitrine::ssao {

const gl::Texture& TileBlur::apply(Frame& frame, const gl::Texture& noisy, const gl::Texture& depthBuffer,
                                   std::optional<float> depthTolerance) {
    blurred_.ensure({.format = gl::Format::R8, .size = frame.size()});
    frame.pass({"ao/blur", "Averages each 4x4 tile, which hides the pattern of rotations"}, {.color = blurred_})
        .program(program_, {{"DEPTH_AWARE", depthTolerance.has_value()}})
        .textures({noisy, depthBuffer})
        .uniforms(glsl::TileBlurUniforms{.tolerance = depthTolerance.value_or(0.0F)})
        .drawFullscreen();
    return blurred_;
}

} // namespace vitrine::ssao
