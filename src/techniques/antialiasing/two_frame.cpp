#include "techniques/antialiasing/two_frame.hpp"

#include "shaders/antialiasing/two_frame_uniforms.glsl"

namespace vitrine::aa {

void TwoFrame::resolve(Frame& frame, const JitteredPicture& picture, float fade) {
    for (gl::Texture& texture : enlarged_) {
        texture.ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    }
    std::swap(enlarged_[0], enlarged_[1]);
    const auto pass = frame.pass("aa/two-frame", {.color = {frame.target(), enlarged_[0]}});
    Resampler::bind(pass, picture.color, frame.size(), picture.jitter);
    pass.program(program_, {{"FIRST", frame.index() == 0}})
        .textures({picture.color.texture, picture.velocities, enlarged_[1]})
        .uniforms(glsl::TwoFrameUniforms{.fade = fade})
        .drawFullscreen();
}

} // namespace vitrine::aa
