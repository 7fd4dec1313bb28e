#include "techniques/indirect/gather_history.hpp"

#include "shaders/indirect-light/history_uniforms.glsl"

namespace vitrine::indirect {

GatheredLight GatherHistory::blend(Frame& frame, const GatheredLight& light, float leastFraction) {
    const bool fresh = last_.ensure(light.cells->spec()) || frame.index() == 0;
    next_.ensure(light.cells->spec());
    const float fraction = fresh ? 1.0F : std::max(1.0F / static_cast<float>(frame.index() + 1), leastFraction);
    frame.pass("indirect/history", {.color = next_})
        .program(program_)
        .textures({*light.cells, fresh ? *light.cells : last_})
        .uniforms(light.grid, gl::UniformSlot::Draw)
        .uniforms(glsl::GatherHistoryUniforms{.toLastView = fresh ? glm::mat4(1.0F)
                                                                  : lastWorldToView_ * frame.view().viewToWorld(),
                                              .newFraction = fraction})
        .drawFullscreen();
    lastWorldToView_ = frame.view().camera.worldToView();
    std::swap(last_, next_);
    return {&last_, light.grid};
}

} // namespace vitrine::indirect
