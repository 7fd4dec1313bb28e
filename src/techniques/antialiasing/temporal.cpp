#include "techniques/antialiasing/temporal.hpp"

#include "core/sampling.hpp"
#include "shaders/antialiasing/temporal_uniforms.glsl"

namespace vitrine::aa {

glm::vec2 Temporal::jitter(std::uint32_t step, bool upscaling) {
    const auto count = static_cast<std::uint32_t>(period(upscaling));
    return pixelOffset(count - 1 - (step % count));
}

void Temporal::resolve(Frame& frame, const JitteredPicture& picture, const TemporalSettings& settings) {
    color_.advance(frame, {.format = gl::Format::Rgba16F, .size = frame.size(), .filter = gl::Filter::Linear});
    auxiliary_.advance(frame, {.format = gl::Format::Rgba16F, .size = frame.size()});
    const auto pass =
        frame.pass({"aa/temporal", "Reprojects the history, clamps it to what is there now, and adds this frame"},
                   {.color = {frame.target(), color_.current(), auxiliary_.current()}});
    Resampler::bind(pass, picture.color, frame.size(), picture.jitter);
    pass.program(program_, {{"UPSCALE", picture.color.size != frame.size()},
                            {"CLAMP", settings.clamp},
                            {"SHARP", settings.sharpHistory}})
        .textures({picture.color.texture, picture.velocities, color_.previous(), auxiliary_.previous()})
        .uniforms(glsl::TemporalAaUniforms{.toPixels = settings.reproject ? frame.size().vec().y : 0.0F,
                                           .stillLimit = static_cast<float>(settings.history),
                                           .movingLimit =
                                               static_cast<float>(std::min(settings.movingHistory, settings.history)),
                                           .dropUncovered = settings.dropUncovered ? 1.0F : 0.0F,
                                           .keepFlicker = settings.keepFlicker ? 1.0F : 0.0F})
        .drawFullscreen();
}

} // namespace vitrine::aa
