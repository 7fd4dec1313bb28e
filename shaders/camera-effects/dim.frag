#version 450 core
#include "common/uniforms.glsl"
#include "camera-effects/dim_uniforms.glsl"

// For a pass that multiplies its target.
layout(location = 0) out vec4 factor;

void main() {
    factor = vec4(vec3(dim.factor), 1.0);
}
