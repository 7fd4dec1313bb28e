#include "techniques/culling/visibility/depth_pyramid.hpp"

#include "gl/draw_state.hpp"
#include "shaders/culling/pyramid_uniforms.glsl"

#include <bit>

namespace vitrine::culling {

const gl::Texture& DepthPyramid::build(Frame& frame, const gl::Texture& depth) {
    // OpenGL rounds the size of each level down. From a power of two, none loses the last row or column.
    const auto padded = [](int side) { return static_cast<int>(std::bit_ceil(static_cast<unsigned>(side))); };
    const Size half = depth.size().dividedBy(2);
    pyramid_.ensure(
        {.format = gl::Format::R32F, .size = {padded(half.width), padded(half.height)}, .levels = gl::allLevels});

    const auto pass = frame.pass("cull/pyramid");
    Size source = depth.size();
    for (int level = 0; level < pyramid_.levels(); ++level) {
        const Size groups = source.dividedBy(2).dividedBy(8);
        gl::bindImage(pass, 0, pyramid_, level);
        pass.program(program_, {{"FROM_DEPTH", level == 0}})
            .textures({level == 0 ? depth : pyramid_})
            .uniforms(glsl::CullingPyramidUniforms{.lastTexel = {source.width - 1, source.height - 1},
                                                   .sourceLevel = level - 1})
            .dispatch({groups.width, groups.height, 1});
        source = source.dividedBy(2);
    }
    return pyramid_;
}

} // namespace vitrine::culling
