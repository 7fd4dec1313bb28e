#include "scenes/terrain/reference.hpp"

namespace vitrine::terrain {
namespace {

reference::PixelEstimator storedDepthThrough(const View& view, const Ground& ground) {
    return [view, ground, axes = view.camera.axes(), lens = view.uniforms(0.0)](glm::ivec2 pixel,
                                                                                reference::SampleRange /*samples*/) {
        const glm::vec2 window = glm::vec2(pixel.x, view.size.height - 1 - pixel.y) + 0.5F;
        const glm::vec3 unitDepth = axes * glm::vec3(window * lens.rayScale + lens.rayOffset, -1.0F);
        const std::optional<double> beyondNear =
            ground.intersect(view.camera.pose.eye + view.nearPlane * unitDepth, unitDepth);
        return glm::vec4(beyondNear ? static_cast<float>(view.nearPlane / (view.nearPlane + *beyondNear)) : 0.0F);
    };
}

} // namespace

const gl::Texture& TracedDepth::trace(Frame& frame, const Ground& ground) {
    depth_.update(frame, {"terrain/trace", "Uploads the land's depth, as rays on the CPU found it"}, ground,
                  {.format = gl::Format::Depth32F, .jittered = true},
                  [&](const View& view) { return [view, ground] { return storedDepthThrough(view, ground); }; });
    frame.count("triangles", 0.0);
    frame.count("rays", static_cast<double>(frame.view().size.area()));
    return depth_.texture();
}

} // namespace vitrine::terrain
