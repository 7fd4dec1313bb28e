#include "techniques/indirect/gather_history.hpp"

#include "shaders/indirect-light/history_uniforms.glsl"

namespace vitrine::indirect {

GatheredLight GatherHistory::blend(Frame& frame, const GatheredLight& light, float leastFraction) {
    const bool continued = history_.advance(frame, light.cells->spec());
    const float fraction = continued ? std::max(1.0F / static_cast<float>(frame.index() + 1), leastFraction) : 1.0F;
    frame
        .pass({"indirect/history", "Adds the gathered light to a reprojected running mean"},
              {.color = history_.current()})
        .program(program_)
        .textures({*light.cells, history_.previous()})
        .uniforms(light.grid, gl::UniformSlot::Draw)
        .uniforms(glsl::GatherHistoryUniforms{.toLastView = history_.toPreviousView(), .newFraction = fraction})
        .drawFullscreen();
    return {&history_.current(), light.grid};
}

} // namespace vitrine::indirect
