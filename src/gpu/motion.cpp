#include "gpu/motion.hpp"

#include "gl/draw_state.hpp"
#include "gpu/placed_call.hpp"
#include "shaders/common/motion_uniforms.glsl"

namespace vitrine {

const gl::Texture& MotionVectors::velocities(Frame& frame, const Drawables& drawables, const gl::Texture& depth,
                                             const PreviousFrame& previous, float gain, bool resolved) {
    const glsl::MotionUniforms uniforms{.toEarlier = reprojection(frame, drawables, 0, previous),
                                        .toHeights = 0.5F * gain / frame.view().camera.halfExtent(1.0F).y};
    velocities_.ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    frame
        .pass({"motion/camera", "Finds each pixel's velocity from its depth and the camera's last place"},
              {.color = velocities_})
        .program(worldProgram_, {{"AT_REST", previous.camera.pose == frame.view().camera.pose}})
        .textures({depth})
        .uniforms(uniforms)
        .drawFullscreen();

    drawables.deform(frame, previous.time);
    CallQuery query{
        .time = frame.time(), .previousTime = previous.time, .groups = Casters::Moving, .view = &frame.view()};
    {
        const auto pass = frame.pass({"motion/bodies", "Draws the velocities of what moves by itself"},
                                     redrawingState(velocities_, depth, resolved));
        pass.uniforms(uniforms);
        forEachCall(pass, drawables, query,
                    [&](const PlacedCall& call) { call.use(pass, bodyProgram_).drawShape(pass); });
        gl::setFaces(pass, gl::DrawnFaces::Both);
        for (const CustomDrawable& custom : drawables.custom) {
            if (custom.drawMotion && previous.time != frame.time()) {
                custom.drawMotion(pass, {previous.time, uniforms.toEarlier, uniforms.toHeights});
            }
        }
    }
    if (drawables.hasMaterial(&Material::blended)) {
        query.groups = Casters::All; // The depth buffer lacks those that stand still, too.
        const auto pass = frame.pass({"motion/blended", "Draws the velocities of blended surfaces"},
                                     {.color = velocities_, .depth = depth, .writeDepth = false});
        pass.uniforms(uniforms);
        forEachBlended(pass, drawables, query,
                       [&](const PlacedCall& call) { call.use(pass, blendedProgram_).drawShape(pass); });
    }
    return velocities_;
}

const gl::Texture& MotionVectors::identities(Frame& frame, const Drawables& drawables, const GBuffer& surfaces) {
    identities_.ensure({.format = gl::Format::R8, .size = frame.size()});
    gl::PassState state = surfaces.redrawingInto(identities_);
    state.clearColor = glm::vec4(0.0F);
    const auto pass = frame.pass({"motion/identities", "Numbers each pixel by the body that it shows"}, state);
    float number = 0.0F;
    for (const InstanceGroup& group : drawables.instances) {
        pass.uniforms(glsl::MotionUniforms{.toEarlier = glm::mat4(1.0F), .body = ++number});
        forEachCall(pass, group, {.time = frame.time(), .view = &frame.view()},
                    [&](const PlacedCall& call) { call.use(pass, identityProgram_).drawShape(pass); });
    }
    return identities_;
}

glm::mat4 MotionVectors::reprojection(const Frame& frame, const Drawables& drawables, std::size_t body,
                                      const PreviousFrame& previous) {
    const bool bodyMoved = body > 0 && previous.time != frame.time();
    if (!bodyMoved && previous.camera.pose == frame.view().camera.pose) {
        return glm::identity<glm::mat4>(); // Exactly, so that what stands still is never resampled.
    }
    // In double precision, because the product is nearly the identity and its factors are not.
    glm::dmat4 back(1.0);
    if (bodyMoved) {
        const auto& placementAt = drawables.instances[body - 1].placementAt;
        back = glm::dmat4(placementAt(previous.time)) * glm::inverse(glm::dmat4(placementAt(frame.time())));
    }
    return glm::mat4(glm::inverse(glm::dmat4(View{.camera = previous.camera}.viewToWorld())) * back *
                     glm::dmat4(frame.view().viewToWorld()));
}

} // namespace vitrine
