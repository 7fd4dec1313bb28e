#include "techniques/antialiasing/two_frame.hpp"

#include "shaders/antialiasing/two_frame_uniforms.glsl"

namespace vitrine::aa {

void TwoFrame::resolve(Frame& frame, const JitteredPicture& picture, float fade) {
    const bool continued = enlarged_.advance(frame, {.format = gl::Format::Rgba16F, .size = frame.size()});
    const auto pass = frame.pass({"aa/two-frame", "Enlarges the picture from this frame's samples and the last one's"},
                                 {.color = {frame.target(), enlarged_.current()}});
    Resampler::bind(pass, picture.color, frame.size(), picture.jitter);
    pass.program(program_, {{"FIRST", !continued}})
        .textures({picture.color.texture, picture.velocities, enlarged_.previous()})
        .uniforms(glsl::TwoFrameUniforms{.fade = fade})
        .drawFullscreen();
}

} // namespace vitrine::aa
