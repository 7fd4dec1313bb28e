#include "scenes/light-prepass/moon_shadow.hpp"

#include "core/sampling.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine::light_prepass {

const MoonMap& MoonShadow::update(Frame& frame, World& world, glm::vec3 towardMoon) {
    if (drawnFor_ == towardMoon) {
        return map_;
    }
    constexpr int side = 2048;
    const Bounds& bounds = world.model().bounds;
    const float diameter = 1.02F * bounds.diagonal();
    const glm::mat4 identity(1.0F);
    glm::mat4 moonToWorld(basisAround(glm::normalize(towardMoon)));
    moonToWorld[3] = glm::vec4(bounds.center(), 1.0F);
    const glsl::ViewUniforms view{
        .worldToView = glm::inverse(moonToWorld),
        .viewToWorld = moonToWorld,
        .viewToClip = glm::scale(glm::translate(identity, {0.0F, 0.0F, 0.5F}), glm::vec3(2.0F, 2.0F, 1.0F) / diameter)};

    depth_.ensure({.format = gl::Format::Depth32F, .size = {side, side}, .filter = gl::Filter::DepthTest});
    world.upload();
    const auto pass = frame.pass("moon/map", {.depth = depth_, .clearDepth = true, .slopeBias = 1.0F});
    pass.uniforms(view, gl::UniformSlot::View);
    for (const DrawCall& call : world.drawables().still.calls) {
        const bool cutout = call.material->cutout && call.material->colorMap;
        call.draw(pass.program(program_, {{"COLOR_MAP", cutout}, {"CUTOUT", cutout}}));
    }
    pass.uniforms(frame.view().uniforms(frame.time()), gl::UniformSlot::View);

    const glm::mat4 clipToMap = glm::translate(glm::scale(identity, {0.5F, 0.5F, 1.0F}), {1.0F, 1.0F, 0.0F});
    map_ = {
        .depth = &depth_, .worldToMap = clipToMap * view.viewToClip * view.worldToView, .texelWidth = diameter / side};
    drawnFor_ = towardMoon;
    return map_;
}

} // namespace vitrine::light_prepass
