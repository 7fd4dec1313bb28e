#include "techniques/sky/haze.hpp"

#include "shaders/common/haze_uniforms.glsl"

namespace vitrine {

void Haze::draw(Frame& frame, const gl::Texture& depth, const Sky& sky, float distance) const {
    // The triangle stands where the haze starts, so the depth test skips all that is nearer.
    const float start = 0.01F * distance;
    frame
        .pass({"shading/haze", "Fades surfaces into the air, by their distance"}, {.color = frame.target(),
                                                                                   .depth = depth,
                                                                                   .depthTest = gl::DepthTest::Nearer,
                                                                                   .writeDepth = false,
                                                                                   .blend = gl::Blend::Premultiplied})
        .program(program_)
        .textures({depth})
        .uniforms(glsl::HazeUniforms{.radiance = sky.light().horizon, .extinction = 1.0F / distance, .start = start})
        .drawFullscreen();
}

} // namespace vitrine
