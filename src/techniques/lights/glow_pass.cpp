#include "techniques/lights/glow_pass.hpp"

namespace vitrine::light_prepass {

void GlowPass::draw(Frame& frame, std::span<const Glow> glows, const gl::Texture& depth) {
    const auto pass =
        frame.pass({"shading/glows", "Adds a small glow at each light"},
                   {.color = frame.target(), .depth = depth, .writeDepth = false, .blend = gl::Blend::Add});
    const Camera& camera = frame.view().camera;
    const glm::mat3 axes = camera.axes();
    texels_.clear();
    for (const Glow& glow : glows) {
        if (const glm::vec3 inView = (glow.position - camera.pose.eye) * axes; inView.z < 0.0F) {
            texels_.insert(texels_.end(), {{inView, glow.radius}, {glow.color, 0.0F}});
        }
    }
    buffer_.reserve(2 * glows.size() * sizeof(glm::vec4));
    buffer_.upload(texels_);
    buffer_.bind(pass.program(program_), 0);
    pass.useNoVertices();
    glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(3 * texels_.size()));
}

} // namespace vitrine::light_prepass
