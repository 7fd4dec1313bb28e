#include "techniques/camera/surround.hpp"

#include "shaders/camera-effects/surround_uniforms.glsl"

namespace vitrine::optics {

const gl::Texture& Surround::find(Frame& frame, const SurroundSettings& settings) {
    const auto levels = std::span(levels_).first(static_cast<std::size_t>(settings.scales));
    const gl::Texture* above = &frame.target();
    for (gl::Texture& level : levels) {
        level.ensure({.format = gl::Format::R32F, .size = above->size().dividedBy(2), .filter = gl::Filter::Linear});
        frame.pass({"tone/pyramid", "Halves the luminance, for the next wider surround"}, {.color = level})
            .program(shrinkProgram_, {{"LUMINANCE", above == &frame.target()}})
            .textures({*above})
            .drawFullscreen();
        above = &level;
    }

    surround_.ensure({.format = gl::Format::R32F, .size = frame.size()});
    const auto pass = frame.pass({"tone/surround", "Picks for each pixel the widest surround that spans no edge"},
                                 {.color = surround_});
    pass.program(chooseProgram_, {{"SCALES", settings.scales}}).textures({frame.target()});
    for (GLuint index = 0; index < levels.size(); ++index) {
        pass.textures({levels[index]}, index + 1);
    }
    pass.uniforms(glsl::LocalToneUniforms{.edgeThreshold = settings.edgeThreshold}).drawFullscreen();
    return surround_;
}

} // namespace vitrine::optics
