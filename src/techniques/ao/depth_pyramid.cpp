#include "techniques/ao/depth_pyramid.hpp"

#include "shaders/ssao/depth_pyramid_uniforms.glsl"

namespace vitrine::ssao {

const gl::Texture& DepthPyramid::build(Frame& frame, const gl::Texture& depthBuffer, int levels, int shift) {
    // Padded so that every level halves exactly, and the last row and column have a texel in each.
    const int block = 1 << (levels - 1);
    const Size top = frame.size().dividedBy(block << shift);
    pyramid_.ensure({.format = gl::Format::R32F, .size = {top.width * block, top.height * block}, .levels = levels});

    pyramid_.showLevels(0, levels - 1);
    frame.pass("ao/depth", {.color = pyramid_})
        .program(program_, {{"LINEARIZE", true}})
        .textures({depthBuffer})
        .uniforms(glsl::DepthPyramidUniforms{.shift = shift})
        .drawFullscreen();
    for (int level = 1; level < levels; ++level) {
        pyramid_.showLevels(level - 1, level - 1);
        frame.pass("ao/depth", {.color = gl::Attachment(pyramid_, level)})
            .program(program_, {{"LINEARIZE", false}})
            .textures({pyramid_})
            .uniforms(glsl::DepthPyramidUniforms{.shift = 1})
            .drawFullscreen();
    }
    pyramid_.showLevels(0, levels - 1);
    return pyramid_;
}

} // namespace vitrine::ssao
