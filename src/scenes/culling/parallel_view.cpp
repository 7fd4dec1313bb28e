#include "scenes/culling/parallel_view.hpp"

#include "techniques/culling/viewpoint.hpp"
#include "techniques/shadows/light_space.hpp"
#include "shaders/common/shadow_caster_uniforms.glsl"

namespace vitrine::culling {

ParallelView ParallelView::around(const Bounds& bounds, const glm::mat3& axes, int side) {
    const LightBox box = LightBox::around(bounds, glm::mat4(glm::transpose(axes)));
    const glm::vec3 reach = box.halfSize + 0.005F * bounds.diagonal();
    return {axes, box.center, std::max(reach.x, reach.y), {box.center.z - reach.z, box.center.z + reach.z}, side};
}

glm::mat4 ParallelView::worldToClip() const {
    const float halfDepth = 0.5F * (depths.max - depths.min);
    const LightBox box{{center, depths.min + halfDepth}, {halfWidth, halfWidth, halfDepth}};
    return box.toClip() * glm::mat4(glm::transpose(axes));
}

void ParallelPainter::draw(const gl::Pass& pass, const ParallelView& view) {
    const auto& [axes, center, halfWidth, depths, side] = view;
    const Viewpoint viewpoint{
        .frustum = {{glm::vec4(axes[0], halfWidth - center.x), glm::vec4(-axes[0], halfWidth + center.x),
                     glm::vec4(axes[1], halfWidth - center.y), glm::vec4(-axes[1], halfWidth + center.y)}},
        .eye = axes * glm::vec3(center, depths.max),
        .errorFloor = 0.5F * view.texelWidth(),
        .smallest = 8.0F * view.texelWidth()};
    const ObjectTable& table = painter_.gpu().table();
    draws_.clear();
    viewpoint.collect(table, table.nodes.front(), draws_);
    pass.uniforms(glsl::ShadowCasterUniforms{.modelToClip = view.worldToClip()});
    painter_.begin(submitter_, output_);
    painter_.draw(pass, draws_);
}

} // namespace vitrine::culling
