#include "techniques/reflections/planar_mirror.hpp"

namespace vitrine::reflections {

std::optional<MirrorPicture> PlanarMirror::draw(const Context& context, Maps& maps) {
    const std::optional<Bounds>& pane = context.inputs.mirror;
    const View& view = context.frame.view();
    if (!pane || view.camera.pose.eye.z <= pane->min.z) {
        return std::nullopt;
    }
    const glm::vec3 mirrored(1.0F, 1.0F, -1.0F);
    const glm::vec3 shift(0.0F, 0.0F, 2.0F * pane->min.z);
    View behind = view;
    behind.camera.pose = {view.camera.pose.eye * mirrored + shift, view.camera.pose.target * mirrored + shift};
    // A camera stays right-handed, so one of the picture's axes turns over instead.
    const glm::mat3 axes = view.camera.axes();
    const glm::mat3 axesBehind = behind.camera.axes();
    const glm::vec2 flip =
        glm::sign(glm::vec2(glm::dot(axes[0] * mirrored, axesBehind[0]), glm::dot(axes[1] * mirrored, axesBehind[1])));
    behind.jitter *= flip;

    const std::optional<gl::Viewport> window = context.footprint(context.inputs.pieces.back(), behind);
    if (!window) {
        return std::nullopt;
    }
    color_.ensure({.format = gl::Format::Rgba16F, .size = view.size});
    painter_.draw(context, maps, {.view = behind, .target = &color_, .window = window});
    return MirrorPicture{&color_, flip};
}

} // namespace vitrine::reflections
