#version 450 core
#include "common/uniforms.glsl"
#include "common/accumulate_uniforms.glsl"

layout(binding = 0) uniform sampler2D source;
layout(location = 0) out vec4 fraction;

void main() {
    fraction = accumulate.weight * texelFetch(source, ivec2(gl_FragCoord.xy), 0);
}
