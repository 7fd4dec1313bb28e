#include "techniques/antialiasing/temporal.hpp"

#include "core/sampling.hpp"
#include "shaders/antialiasing/temporal_uniforms.glsl"

namespace vitrine::aa {

glm::vec2 Temporal::jitter(std::uint32_t step, bool upscaling) {
    const auto count = static_cast<std::uint32_t>(period(upscaling));
    return pixelOffset(count - 1 - (step % count));
}

void Temporal::resolve(Frame& frame, const JitteredPicture& picture, const TemporalSettings& settings) {
    for (History& history : histories_) {
        history.color.ensure({.format = gl::Format::Rgba16F, .size = frame.size(), .filter = gl::Filter::Linear});
        history.auxiliary.ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    }
    std::swap(histories_[0], histories_[1]);
    const auto& [now, before] = histories_;
    if (frame.index() == 0) {
        const auto pass =
            frame.pass("aa/temporal", {.color = {before.color, before.auxiliary}, .clearColor = glm::vec4(0.0F)});
    }

    const auto pass = frame.pass("aa/temporal", {.color = {frame.target(), now.color, now.auxiliary}});
    Resampler::bind(pass, picture.color, frame.size(), picture.jitter);
    pass.program(program_, {{"UPSCALE", picture.color.size != frame.size()},
                            {"CLAMP", settings.clamp},
                            {"SHARP", settings.sharpHistory}})
        .textures({picture.color.texture, picture.velocities, before.color, before.auxiliary})
        .uniforms(glsl::TemporalAaUniforms{.toPixels = settings.reproject ? frame.size().vec().y : 0.0F,
                                           .stillLimit = static_cast<float>(settings.history),
                                           .movingLimit =
                                               static_cast<float>(std::min(settings.movingHistory, settings.history)),
                                           .dropUncovered = settings.dropUncovered ? 1.0F : 0.0F,
                                           .keepFlicker = settings.keepFlicker ? 1.0F : 0.0F})
        .drawFullscreen();
}

} // namespace vitrine::aa
