#include "scenes/culling/overhead_map.hpp"

#include "gl/driver.hpp"
#include "gl/indirect.hpp"

namespace vitrine::culling {

ParallelView OverheadMap::viewOf(int side) const {
    const glm::mat3 fromAbove({1.0F, 0.0F, 0.0F}, {0.0F, 0.0F, -1.0F}, {0.0F, 1.0F, 0.0F});
    return ParallelView::around(gpu_.table().focus, fromAbove, side);
}

const gl::Texture& OverheadMap::mark(Frame& frame, const DrawList& drawn, int side) {
    if (gl::driver().maxVertexStorageBlocks < 3) {
        throw InputError(
            "the overhead map needs storage blocks in vertex shaders, which this driver lacks; set inset=0");
    }
    const ParallelView view = viewOf(side);
    marks_.ensure({.format = gl::Format::Rgba8, .size = {side, side}});
    const auto pass = frame.pass({"inspect/marks", "Marks the footprint of each object that was drawn"},
                                 {.color = marks_, .blend = gl::Blend::Max, .clearColor = glm::vec4(0.0F)});
    pass.program(markProgram_)
        .storage({gpu_.objects(), gpu_.prototypes(), drawn.buffer()})
        .uniforms(glsl::CullingMapUniforms{
            .center = view.center, .halfWidth = view.halfWidth, .pixelWidth = view.texelWidth()});
    pass.useNoVertices();
    gl::drawArraysIndirect(pass, GL_TRIANGLES, drawn.buffer());
    return marks_;
}

/// A plan is kept until its size changes.
void OverheadMap::update(Frame& frame, Plan& plan, int side) {
    const Size size{side, side};
    plan.normal.ensure({.format = gl::Format::Rgb10A2, .size = size, .filter = gl::Filter::Linear});
    if (plan.color.ensure({.format = gl::Format::Rgba8, .size = size, .filter = gl::Filter::Linear})) {
        gl::Texture depth;
        depth.ensure({.format = gl::Format::Depth32F, .size = size});
        painter_.draw(
            frame.pass({"inspect/plan", "Draws the town from above, for the map"}, {.color = {plan.color, plan.normal},
                                                                                    .depth = depth,
                                                                                    .clearColor = glm::vec4(0.0F),
                                                                                    .clearDepth = true,
                                                                                    .clampDepth = true}),
            viewOf(side));
    }
}

glsl::CullingMapUniforms OverheadMap::uniformsFor(int side, const View& culledFor) const {
    // From above, a frustum is the wedge between its two outermost edges, unless it holds the vertical.
    const ParallelView view = viewOf(side);
    const Camera& camera = culledFor.camera;
    const glm::vec2 extent = camera.halfExtent(culledFor.size.aspect());
    const glm::mat3 axes = camera.axes();
    const float nearestEdge = std::hypot(axes[2].x, axes[2].z) - (extent.y * std::abs(axes[2].y));
    return {.center = view.center,
            .halfWidth = view.halfWidth,
            .pixelWidth = view.texelWidth(),
            .eye = {camera.pose.eye.x, -camera.pose.eye.z},
            .forward = {axes[0].z, axes[0].x},
            .halfAngle = nearestEdge > 0.0F ? std::atan2(extent.x, nearestEdge) : glm::two_pi<float>(),
            .floorLevel = gpu_.table().focus.min.y};
}

void OverheadMap::show(Frame& frame, const View& culledFor, float margin) {
    const int side = marks_.size().width;
    update(frame, inset_, 2 * side); // Filtering then smooths it.
    const auto [width, height] = frame.size();
    const int gap = static_cast<int>(margin * static_cast<float>(width));
    const glm::ivec2 corner = glm::max(glm::ivec2(width - gap, height - std::min(gap, height / 45)) - side, 0);
    glsl::CullingMapUniforms uniforms = uniformsFor(side, culledFor);
    uniforms.corner = corner;
    frame
        .pass({"inspect/map", "Shows the map as an inset, with what was drawn and what was culled"},
              {.color = frame.target(), .viewport = gl::Viewport{corner, {side, side}}})
        .program(insetProgram_)
        .textures({inset_.color, inset_.normal, marks_})
        .uniforms(uniforms)
        .drawFullscreen();
}

void OverheadMap::showAsFloor(Frame& frame, const View& culledFor, const gl::Texture& depth) {
    const int side = std::min(3 * frame.size().height, 2048);
    update(frame, floor_, side);
    frame
        .pass({"inspect/floor", "Shows the map on the ground, where nothing was drawn"},
              {.color = frame.target(),
               .depth = depth,
               .depthTest = gl::DepthTest::Same,
               .writeDepth = false,
               .blend = gl::Blend::Premultiplied})
        .program(floorProgram_)
        .textures({floor_.color, floor_.normal})
        .uniforms(uniformsFor(side, culledFor))
        .drawFullscreen();
}

} // namespace vitrine::culling
