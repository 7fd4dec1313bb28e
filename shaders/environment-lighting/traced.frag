#version 450 core
#include "common/panorama.glsl"

layout(binding = 0) uniform sampler2D traced;
layout(location = 0) out vec4 radiance;
layout(location = 1) out float coverage;

void main() {
    vec4 light = texelFetch(traced, ivec2(gl_FragCoord.xy), 0);
    radiance = asHalfFloat(light.rgb);
    coverage = light.a;
}
