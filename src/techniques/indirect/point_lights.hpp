#pragma once

#include "gl/texel_buffer.hpp"

namespace vitrine::indirect {

/// As shaders/indirect-light/point_light.glsl reads it.
struct PointLight {
    glm::vec3 position{0.0F};
    float threshold = 0.0F;
    glm::vec4 normal{0.0F};
    glm::vec4 flux{0.0F};
};

struct PointLights {
    gl::TexelBuffer table{GL_RGBA32F};
    int count = 0;
};

} // namespace vitrine::indirect
