#include "techniques/environment/receivers.hpp"

namespace vitrine::environment {

void Receivers::draw(Frame& frame, const ShadedView& shaded, glsl::EnvironmentUniforms& uniforms) {
    const Size whole = shaded.view.size;
    ShadedView small = shaded;
    small.view.size = {(whole.width + 1) / 2, (whole.height + 1) / 2};
    uniforms.receiverScale = small.view.size.vec().y / whole.vec().y;
    uniforms.receiverOffset = 0.5F * (small.view.size.vec() - whole.vec() * uniforms.receiverScale);
    small.view.jitter *= uniforms.receiverScale;

    depth.ensure({.format = gl::Format::Depth32F, .size = small.view.size});
    finish.ensure({.format = gl::Format::Rgba8, .size = small.view.size});
    face.ensure({.format = gl::Format::Rgba8, .size = small.view.size});
    const auto pass =
        frame.pass({"shadow/receivers", "Draws depth, normals and gloss at half size, to work out shadows on"},
                   {.color = {finish, face}, .depth = depth, .clearColor = glm::vec4(0.0F), .clearDepth = true});
    pass.uniforms(uniforms, gl::UniformSlot::Lights);
    small.forEachCall(frame, pass, [&](const PlacedCall& call, const Look& /*look*/) {
        small.bindLook(pass, call.material(), false);
        call.use(pass, program_, {{"NORMAL_MAP", false}}).draw(pass);
    });
}

gl::PassState Receivers::over(const gl::ColorTargets& targets) const {
    return {.color = targets,
            .depth = depth,
            .depthTest = gl::DepthTest::Farther,
            .writeDepth = false,
            .clearColor = glm::vec4(0.0F)};
}

gl::PassState Receivers::summing(const gl::ColorTargets& targets, bool first) const {
    gl::PassState state = over(targets);
    if (!first) {
        state.blend = gl::Blend::Add;
        state.clearColor.reset();
    }
    return state;
}

} // namespace vitrine::environment
