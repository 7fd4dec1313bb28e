#version 450 core
#include "common/view.glsl"
#include "common/haze_uniforms.glsl"
#include "common/texels.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(location = 0) out vec4 veil;

void main() {
    float stored = texelOf(depthBuffer, ivec2(gl_FragCoord.xy)).r;
    float opacity = stored > 0.0 ? 1.0 - exp(haze.extinction * (haze.start - linearDepth(stored))) : 0.0;
    veil = opacity * vec4(haze.radiance, 1.0);
}
