#pragma once

#include "gl/texel_buffer.hpp"
#include "gpu/frame.hpp"

namespace vitrine::light_prepass {

/// The haze around a light, in world space.
struct Glow {
    glm::vec3 position{0.0F};
    float radius = 0.0F;
    glm::vec3 color{0.0F};
};

/// Makes the lights themselves visible, as sprites added to the frame's target.
class GlowPass {
public:
    void draw(Frame& frame, std::span<const Glow> glows, const gl::Texture& depth);

private:
    std::vector<glm::vec4> texels_;
    gl::TexelBuffer buffer_{GL_RGBA32F};
    gl::Program program_{"light-prepass/glow.vert", "light-prepass/glow.frag"};
};

} // namespace vitrine::light_prepass
