#include "render/sun_shadow.hpp"

#include "core/sampling.hpp"
#include "gl/draw_state.hpp"
#include "shaders/common/shadow_uniforms.glsl"

#include <glm/gtc/matrix_transform.hpp>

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
    const glm::mat4 clipToMap =
        glm::translate(glm::scale(glm::mat4(1.0F), {0.5F * mapSide, 0.5F * mapSide, 1.0F}), {1.0F, 1.0F, 0.0F});
    return {.viewToMap = clipToMap * space.worldToClip(box) * view.viewToWorld(),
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
        mapTime_.reset();
    }
    const std::uint64_t revision = set.guest() ? set.guest()->revision : 0;
    const bool reshaped = std::exchange(mapRevision_, revision) != revision || (set.guest() && !mapTime_);
    if (reshaped || (!set.movers().empty() && (mapTime_ != frame.time() || frame.pace() == Pace::Benchmark))) {
        drawMovers(frame, set, space, box);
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
    if (mapTime_) {
        for (const Mover& mover : set.movers()) {
            erase(mover.body.model().bounds, worldToClip_ * mover.placementAt(*mapTime_));
        }
        if (const std::optional<Guest>& guest = set.guest()) {
            erase(guest->bounds, worldToClip_);
        }
    } else {
        stillMap_.copyFrom(map_);
    }
    gl::setScissor(pass, withinBorder);
    casters_.draw(pass, set, frame.time(), space, box, {.casters = Casters::Movers});
    mapTime_ = frame.time();
}

} // namespace vitrine
