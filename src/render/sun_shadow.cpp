#include "render/sun_shadow.hpp"

#include "core/sampling.hpp"
#include "gl/draw_state.hpp"
#include "shaders/common/shadow_uniforms.glsl"

namespace vitrine {
namespace {

constexpr int mapSide = 2048;

/// A lookup beyond the map reads its border, which is left empty so that it finds light there.
constexpr gl::Viewport withinBorder{.corner = {1, 1}, .size = {mapSide - 2, mapSide - 2}};

/// Square, so that texels are.
LightBox squareAround(const Set& set, const LightSpace& space) {
    const std::optional<Bounds>& shadowed = set.shadowed();
    const LightBox box = shadowed ? LightBox::around(*shadowed, space.worldToLight()) : space.set;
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

const gl::Texture& SunShadow::compute(Frame& frame, Set& set, const GBuffer& surfaces, glm::vec3 towardSun) {
    const LightSpace space(set, basisAround(towardSun));
    const LightBox box = squareAround(set, space);
    worldToClip_ = space.worldToClip(box);
    map_.ensure({.format = gl::Format::Depth32F, .size = {mapSide, mapSide}});
    if (mapSun_ != towardSun || frame.step() == 0) {
        const auto pass = frame.pass("sun/map", {.depth = map_, .clearDepth = true, .slopeBias = 1.0F});
        gl::setScissor(pass, withinBorder);
        casters_.draw(pass, set, frame.time(), space, box, {.casters = Casters::Still});
        mapSun_ = towardSun;
        drawnPose_.reset();
    }
    const Pose pose{.time = set.movers().empty() ? 0.0 : frame.time(),
                    .guestRevision = set.guest() ? set.guest()->revision : 0};
    const bool anythingMoves = !set.movers().empty() || set.guest() || drawnPose_;
    const bool timed = !set.movers().empty() && frame.pace() == Pace::Benchmark;
    if (anythingMoves && (drawnPose_ != pose || timed)) {
        drawMovers(frame, set, space, box);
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

void SunShadow::drawMovers(Frame& frame, Set& set, const LightSpace& space, const LightBox& box) {
    stillMap_.ensure(map_.spec());
    const auto pass = frame.pass("sun/movers", {.depth = map_, .slopeBias = 1.0F});
    const auto erase = [this](const Bounds& bounds, const glm::mat4& toClip) {
        const auto [corner, size] = pixelsCovering(bounds, toClip, map_.size(), 1.0F);
        map_.copyFrom(stillMap_, corner, size);
    };
    if (drawnPose_) {
        for (const Mover& mover : set.movers()) {
            erase(mover.body.model().bounds, worldToClip_ * mover.placementAt(drawnPose_->time));
        }
        if (const std::optional<Guest>& guest = set.guest()) {
            erase(guest->bounds, worldToClip_);
        }
    } else {
        stillMap_.copyFrom(map_);
    }
    gl::setScissor(pass, withinBorder);
    casters_.draw(pass, set, frame.time(), space, box, {.casters = Casters::Movers});
}

} // namespace vitrine
