#include "techniques/camera/auto_exposure.hpp"

#include "shaders/camera-effects/eye_uniforms.glsl"

#include <utility>

namespace vitrine::optics {

const gl::Texture& AutoExposure::adapt(Frame& frame, const AutoExposureSettings& settings) {
    cells_.ensure({.format = gl::Format::R32F, .size = {16, 12}});
    for (gl::Texture& state : states_) {
        state.ensure({.format = gl::Format::Rgba32F, .size = {1, 1}});
    }
    std::swap(states_[0], states_[1]);
    const double seconds = frame.time() - std::exchange(lastTime_, frame.time());
    // With the clock stopped, an eye that looks elsewhere has all the time that it needs.
    const bool turned = std::exchange(lastCamera_, frame.view().camera) != frame.view().camera;
    const bool atOnce = frame.index() == 0 || seconds < 0.0 || (seconds == 0.0 && turned);

    const bool logarithmic = settings.metering == Metering::LogMean;
    frame.pass({"tone/meter", "Averages the picture's luminance in a grid of cells"}, {.color = cells_})
        .program(meterProgram_, {{"LOGARITHMIC", logarithmic}})
        .textures({frame.target()})
        .drawFullscreen();
    frame.pass({"tone/adapt", "Moves the eye's exposure towards the mean luminance"}, {.color = states_[0]})
        .program(adaptProgram_, {{"LOGARITHMIC", logarithmic}})
        .textures({cells_, states_[1]})
        .uniforms(glsl::EyeUniforms{.seconds = atOnce ? -1.0F : static_cast<float>(seconds),
                                    .coneSeconds = settings.coneSeconds,
                                    .rodSeconds = settings.rodSeconds,
                                    .nitsPerUnit = settings.nitsPerUnit,
                                    .rodNits = settings.rodNits,
                                    .key = settings.automaticKey ? 0.0F : settings.key})
        .drawFullscreen();
    return states_[0];
}

} // namespace vitrine::optics
