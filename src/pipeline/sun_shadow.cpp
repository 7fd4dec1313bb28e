#include "pipeline/sun_shadow.hpp"

#include "core/sampling.hpp"
#include "gl/draw_state.hpp"
#include "shaders/common/shadow_uniforms.glsl"

namespace vitrine {
namespace {

constexpr int mapSide = 2048;

/// A lookup beyond the map reads its border, which is left empty so that it finds light there.
constexpr gl::Viewport withinBorder{.corner = {1, 1}, .size = {mapSide - 2, mapSide - 2}};

/// Square, so that texels are.
LightBox squareAround(const World& world, const LightSpace& space) {
    const std::optional<Bounds>& shadowed = world.shadowed();
    const LightBox box = shadowed ? LightBox::around(*shadowed, space.worldToLight()) : space.content;
    return {box.center, {glm::vec2(std::max(box.halfSize.x, box.halfSize.y)), box.halfSize.z}};
}

glsl::ShadowUniforms lookupIn(const LightSpace& space, const LightBox& box, const View& view) {
    return {.viewToMap = clipToTexels(mapSide) * space.worldToClip(box) * view.viewToWorld(),
            .towardSun = space.axes[2] * view.camera.axes(),
            .texelWidth = 2.0F * box.halfSize.x / mapSide};
}

} // namespace

void SunShadow::declare(Buffers& buffers) {
    buffers.push_back({"shadow", "Sun visibility: 1 is lit"});
    buffers.push_back({"shadow-map", "Depth from the sun: 1 is nearest", BufferKind::Scalar, BufferExtent::Own});
}

const gl::Texture& SunShadow::compute(Frame& frame, World& world, const GBuffer& surfaces, glm::vec3 towardSun) {
    const LightSpace space(world, basisAround(towardSun));
    const LightBox box = squareAround(world, space);
    worldToClip_ = space.worldToClip(box);
    map_.ensure({.format = gl::Format::Depth32F, .size = {mapSide, mapSide}});
    if (mapSun_ != towardSun || frame.index() == 0) {
        const auto pass = frame.pass("sun/map", {.depth = map_, .clearDepth = true, .slopeBias = 1.0F});
        gl::setScissor(pass, withinBorder);
        casters_.draw(pass, world, frame.time(), space, box, {.casters = Casters::Still});
        mapSun_ = towardSun;
        drawnPose_.reset();
    }
    const Pose pose{.time = world.instances().empty() ? 0.0 : frame.time(),
                    .customRevision = world.drawables().custom ? world.drawables().custom->revision : 0};
    const bool anythingMoves = !world.instances().empty() || world.drawables().custom || drawnPose_;
    const bool timed = !world.instances().empty() && !frame.mayReuse();
    if (anythingMoves && (drawnPose_ != pose || timed)) {
        drawMoving(frame, world, space, box);
        drawnPose_ = pose;
    }

    visibility_.ensure({.format = gl::Format::R8, .size = frame.size()});
    // The depth test skips the sky.
    frame
        .pass("sun/visibility", {.color = visibility_,
                                 .depth = surfaces.depth,
                                 .depthTest = gl::DepthTest::Farther,
                                 .writeDepth = false,
                                 .clearColor = glm::vec4(1.0F)})
        .program(visibilityProgram_)
        .textures({surfaces.depth, surfaces.faceNormal, map_})
        .uniforms(lookupIn(space, box, frame.view()))
        .drawFullscreen();
    frame.expose("shadow", visibility_);
    frame.expose("shadow-map", map_);
    return visibility_;
}

void SunShadow::drawMoving(Frame& frame, World& world, const LightSpace& space, const LightBox& box) {
    stillMap_.ensure(map_.spec());
    const auto pass = frame.pass("sun/movers", {.depth = map_, .slopeBias = 1.0F});
    const auto erase = [this](const Bounds& bounds, const glm::mat4& toClip) {
        const auto [corner, size] = pixelsCovering(bounds, toClip, map_.size(), 1.0F);
        map_.copyFrom(stillMap_, corner, size);
    };
    if (drawnPose_) {
        for (const Instance& instance : world.instances()) {
            erase(instance.body.model().bounds, worldToClip_ * instance.placementAt(drawnPose_->time));
        }
        if (const std::optional<CustomDrawable>& custom = world.drawables().custom) {
            erase(custom->bounds, worldToClip_);
        }
    } else {
        stillMap_.copyFrom(map_);
    }
    gl::setScissor(pass, withinBorder);
    casters_.draw(pass, world, frame.time(), space, box, {.casters = Casters::Moving});
}

} // namespace vitrine
