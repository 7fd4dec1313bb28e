#include "techniques/camera/matrix_blur.hpp"

#include "shaders/camera-effects/matrix_blur_uniforms.glsl"

namespace vitrine::optics {

void MatrixBlur::draw(Frame& frame, const gl::Texture& target, const ShutterInputs& shutter,
                      const MatrixBlurSettings& settings) {
    glsl::MatrixBlurUniforms uniforms{.gain = shutter.gain,
                                      .longestStreak = shutter.longestStreak,
                                      .maxTaps = static_cast<float>(shutter.taps),
                                      .fewestTaps = settings.tapsBySpeed ? 1.0F : static_cast<float>(shutter.taps)};
    const std::span<glm::mat4, maxBodies> matrices(uniforms.toEarlier);
    const std::size_t bodies = shutter.drawables.instances.size() + 1;
    if (bodies > matrices.size()) {
        throw std::length_error(fmt::format("motion blur has matrices for {} bodies, not {}", matrices.size(), bodies));
    }
    for (std::size_t body = 0; body < bodies; ++body) {
        matrices[body] = MotionVectors::reprojection(frame, shutter.drawables, body, shutter.previous);
    }
    const gl::Texture& identities = motion_.identities(frame, shutter.drawables, shutter.surfaces);
    frame
        .pass({"shutter/blur", "Averages taps along the motion that depth and a body's matrix give"}, {.color = target})
        .program(program_, {{"REJECT", settings.rejectOtherBodies}})
        .textures({shutter.color, shutter.surfaces.depth, identities})
        .uniforms(uniforms)
        .drawFullscreen();
    frame.expose("bodies", identities, {0.0F, static_cast<float>(bodies) / 255.0F});
}

} // namespace vitrine::optics
