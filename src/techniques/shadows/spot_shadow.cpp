#include "techniques/shadows/spot_shadow.hpp"

#include "gl/draw_state.hpp"

#include "shaders/common/shadow_caster_uniforms.glsl"

namespace vitrine {

View viewFrom(const SpotLight& light, int side, float sceneSize) {
    return {.camera = {.pose = {.eye = light.position, .target = light.position + light.direction * sceneSize},
                       .fovDegrees = 2.0F * light.outerDegrees},
            .size = {side, side},
            .nearPlane = 1e-3F * sceneSize};
}

glsl::SpotUniforms spotUniforms(const SpotLight& light, const View& view) {
    const glm::vec2 half = 0.5F * view.size.vec();
    const glm::mat4 clipToMap = glm::translate(glm::scale(glm::mat4(1.0F), {half, 1.0F}), {1.0F, 1.0F, 0.0F});
    return {.toMap = clipToMap * view.viewToClip() * glm::mat4(glm::transpose(view.camera.axes())),
            .position = light.position,
            .cosOuter = light.cosOuter(),
            .direction = light.direction,
            .cosInner = light.cosInner(),
            .intensity = light.intensity,
            .texelWidth = view.camera.halfExtent(1.0F).y / half.y};
}

const gl::Texture& SpotShadow::draw(Frame& frame, gl::PassLabel label, const Drawables& drawables, const View& view) {
    map_.ensure({.format = gl::Format::Depth32F, .size = view.size});
    const auto pass = frame.pass(label, {.depth = map_, .clearDepth = true, .slopeBias = 1.0F});
    pass.uniforms(glsl::ShadowCasterUniforms{.modelToClip = view.worldToClip()});
    forEachVisible(view, frame.time(), pass, drawables,
                   [&](const PlacedCall& call) { casters_.drawCaster(pass, call); });
    gl::setFaces(pass, gl::DrawnFaces::Both);
    for (const CustomDrawable& custom : drawables.custom) {
        if (custom.drawDepth) {
            custom.drawDepth(pass, view.worldToClip());
        }
    }
    return map_;
}

} // namespace vitrine
