#include "gpu/motion.hpp"

#include "gpu/drawables.hpp"
#include "shaders/common/motion_uniforms.glsl"

namespace vitrine {
namespace {

/// Draws the instances again where they are what the depth buffer shows, calling `begin(number)` before each.
void drawBodies(const Frame& frame, const gl::Pass& pass, const Drawables& drawables,
                const std::function<void(std::size_t)>& begin) {
    std::size_t number = 0;
    forEachMovingGroup(frame.view(), frame.time(), pass, drawables,
                       [&](const DrawGroup& body, const glm::mat4& toClip, glm::vec3 eye) {
                           begin(++number);
                           for (const DrawCall* call : body.visible(toClip, eye)) {
                               call->drawShape(pass);
                           }
                       });
}

} // namespace

const gl::Texture& RigidMotion::velocities(Frame& frame, const Drawables& drawables, const GBuffer& surfaces,
                                           const PreviousFrame& previous, float gain) {
    const auto uniformsOf = [&](std::size_t body) {
        return glsl::MotionUniforms{.toEarlier = reprojection(frame, drawables, body, previous),
                                    .toHeights = 0.5F * gain / frame.view().camera.halfExtent(1.0F).y};
    };
    velocities_.ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    frame.pass("motion/camera", {.color = velocities_})
        .program(worldProgram_, {{"AT_REST", previous.camera.pose == frame.view().camera.pose}})
        .textures({surfaces.depth})
        .uniforms(uniformsOf(0))
        .drawFullscreen();

    const auto pass = frame.pass("motion/bodies", surfaces.redrawingInto(velocities_));
    pass.program(bodyProgram_, {{"RASTERISED", true}});
    drawBodies(frame, pass, drawables, [&](std::size_t body) { pass.uniforms(uniformsOf(body)); });
    return velocities_;
}

const gl::Texture& RigidMotion::identities(Frame& frame, const Drawables& drawables, const GBuffer& surfaces) {
    identities_.ensure({.format = gl::Format::R8, .size = frame.size()});
    gl::PassState state = surfaces.redrawingInto(identities_);
    state.clearColor = glm::vec4(0.0F);
    const auto pass = frame.pass("motion/identities", state);
    pass.program(identityProgram_);
    drawBodies(frame, pass, drawables,
               [&](std::size_t body) { pass.uniforms(glsl::MotionUniforms{.body = static_cast<float>(body)}); });
    return identities_;
}

glm::mat4 RigidMotion::reprojection(const Frame& frame, const Drawables& drawables, std::size_t body,
                                    const PreviousFrame& previous) {
    const bool bodyMoved = body > 0 && previous.time != frame.time();
    if (!bodyMoved && previous.camera.pose == frame.view().camera.pose) {
        return glm::identity<glm::mat4>(); // Exactly, so that what stands still is never resampled.
    }
    // In double precision, because the product is nearly the identity and its factors are not.
    glm::dmat4 back(1.0);
    if (bodyMoved) {
        const auto& placementAt = drawables.moving[body - 1].placementAt;
        back = glm::dmat4(placementAt(previous.time)) * glm::inverse(glm::dmat4(placementAt(frame.time())));
    }
    return glm::mat4(glm::inverse(glm::dmat4(View{.camera = previous.camera}.viewToWorld())) * back *
                     glm::dmat4(frame.view().viewToWorld()));
}

} // namespace vitrine
