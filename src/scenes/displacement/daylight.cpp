#include "scenes/displacement/daylight.hpp"

#include "core/sampling.hpp"
#include "shaders/displacement/daylight_uniforms.glsl"

namespace vitrine::displacement {
namespace {

constexpr int sunMapSide = 2048;

/// With X level, so that the map is not spent on the corners around a wide, low set.
glm::mat3 levelAxes(glm::vec3 towardSun) {
    const glm::vec3 level = glm::cross({0.0F, 1.0F, 0.0F}, towardSun);
    if (glm::length(level) < 1e-3F) {
        return basisAround(towardSun);
    }
    return {glm::normalize(level), glm::cross(towardSun, glm::normalize(level)), towardSun};
}

} // namespace

void Daylight::declare(Buffers& buffers) {
    buffers.push_back({"shadow", "Sun visibility: 1 is lit, and 0 shaded or turned away"});
    buffers.push_back({"shadow-map", "Depth from the sun: 1 is nearest", BufferKind::Scalar, BufferExtent::Own});
}

void Daylight::drawShadowMap(Frame& frame, World& props, const ReliefRenderer& painter, const Bounds& reliefs) {
    map_.ensure({.format = gl::Format::Depth32F, .size = {sunMapSide, sunMapSide}});
    frame.expose("shadow-map", map_);
    if (std::exchange(mapIsCurrent_, true) && frame.index() > 0) {
        return;
    }
    const auto drawReliefs = [&](const gl::Pass& pass, const glm::mat4& worldToClip) {
        painter.drawCasters(pass, {.worldToClip = worldToClip, .pixelWidth = texelWidth_});
        return std::size_t{0};
    };
    props.setCustomDrawable({.bounds = reliefs, .drawDepth = drawReliefs}); // It is called within this function only.
    const LightSpace space(props, levelAxes(towardSun()));
    texelWidth_ = 2.0F * std::max(space.content.halfSize.x, space.content.halfSize.y) / sunMapSide;
    worldToMap_ = clipToTexels(sunMapSide) * space.worldToClip(space.content);
    const auto pass = frame.pass("sun/map", {.depth = map_, .clearDepth = true, .slopeBias = 1.0F});
    casters_.draw(pass, props, frame.time(), space, space.content, {});
}

void Daylight::shade(Frame& frame, const Surfaces& surfaces, const gl::Texture* trueHits, const ReliefSet& site) {
    mapIsCurrent_ = mapIsCurrent_ && trueHits == nullptr; // A cut may pass unseen meanwhile.
    const glm::vec3 eye = frame.view().camera.pose.eye;
    const auto draw = [&](std::string_view name, gl::PassState state, bool shadowAlone) {
        // The depth test leaves out the sky.
        state.depth = surfaces.depth();
        state.depthTest = gl::DepthTest::Farther;
        state.writeDepth = false;
        frame.pass(name, state)
            .program(program_, {{"TRACED", trueHits != nullptr}, {"SHADOW_ALONE", shadowAlone}})
            .textures({surfaces.albedo(), surfaces.normals(), surfaces.auxiliary(), surfaces.depth(),
                       trueHits != nullptr ? *trueHits : map_})
            .uniforms(sky_.light())
            .uniforms(glsl::ReliefDaylightUniforms{.fromEyeToMap = glm::translate(worldToMap_, eye),
                                                   .bulkFromEye = site.figureBulk - glm::vec4(eye, 0.0F),
                                                   .texelWidth = texelWidth_},
                      gl::UniformSlot::Draw)
            .drawFullscreen();
    };
    sky_.draw(frame, &surfaces.depth(), site.figure ? Backdrop::Haze : Backdrop::Studio);
    draw("shading/light", {.color = frame.target()}, false);
    if (frame.wants("shadow")) {
        visibility_.ensure({.format = gl::Format::R8, .size = frame.size()});
        draw("inspect/shadow", {.color = visibility_, .clearColor = glm::vec4(1.0F)}, true);
        frame.expose("shadow", visibility_);
    }
}

} // namespace vitrine::displacement
