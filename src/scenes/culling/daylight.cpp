#include "scenes/culling/daylight.hpp"

#include "core/sampling.hpp"
#include "gl/draw_state.hpp"
#include "shaders/culling/daylight_uniforms.glsl"

namespace vitrine::culling {
namespace {

constexpr int sunMapSide = 2048;

/// It moves in steps of an eighth of its width: whole texels, so edges stand still, and seldom.
ParallelView windowAhead(ParallelView whole, const Camera& camera, float halfWidth) {
    const glm::vec3 ahead = camera.pose.eye - 0.75F * halfWidth * camera.axes()[2];
    const float step = 0.25F * halfWidth;
    whole.center = step * glm::round(glm::vec2(ahead * whole.axes) / step);
    whole.halfWidth = halfWidth;
    return whole;
}

} // namespace

void Daylight::update(Frame& frame, std::size_t index, const ParallelView& view) {
    if (std::exchange(drawn_.at(index), view) == view) {
        return;
    }
    const gl::Viewport half{{static_cast<int>(index) * sunMapSide, 0}, {sunMapSide, sunMapSide}};
    const auto pass = frame.pass("sun/map", {.depth = maps_, .viewport = half, .clampDepth = true, .slopeBias = 1.0F});
    gl::clearDepth(pass, maps_, half);
    painter_.draw(pass, view);
}

void Daylight::shade(Frame& frame, const GBuffer& surfaces, const Sky& sky, float extinction, const Viewpoint& detail) {
    const glm::vec3 towardSun = sky.light().towardSun;
    const View& view = frame.view();
    const ParallelView whole = ParallelView::around(table_.focus, basisAround(towardSun), sunMapSide);
    const ParallelView ahead = windowAhead(whole, view.camera, 0.035F * table_.focus.diagonal());
    maps_.ensure({.format = gl::Format::Depth32F, .size = {2 * sunMapSide, sunMapSide}});
    update(frame, 0, whole);
    update(frame, 1, ahead);

    const bool exposed = frame.wants("shadow");
    if (exposed) {
        visibility_.ensure({.format = gl::Format::R8, .size = frame.size()});
        visibility_.clear(glm::vec4(1.0F));
        frame.expose("shadow", visibility_);
    }
    frame
        .pass("shading/light", {.color = {frame.target(), exposed ? gl::Attachment(visibility_) : gl::Attachment()},
                                .depth = surfaces.depth,
                                .depthTest = gl::DepthTest::Farther,
                                .writeDepth = false})
        .program(program_)
        .textures({surfaces.depth, surfaces.shadingNormal, surfaces.albedo, maps_})
        .uniforms(sky.light())
        .uniforms(glsl::CullingDaylightUniforms{.viewToWhole = whole.worldToClip() * view.viewToWorld(),
                                                .towardSun = towardSun * view.camera.axes(),
                                                .texelWidth = whole.texelWidth(),
                                                .aheadCenter = (ahead.center - whole.center) / whole.halfWidth,
                                                .aheadZoom = whole.halfWidth / ahead.halfWidth,
                                                .extinction = extinction,
                                                .detailEye = (detail.eye - view.camera.pose.eye) * view.camera.axes(),
                                                .detailError = table_.flatSided ? 0.0F : detail.errorSlope},
                  gl::UniformSlot::Draw)
        .drawFullscreen();
}

} // namespace vitrine::culling
