#version 450 core
#include "common/view.glsl"
#include "released-fog/effect_uniforms.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(location = 0) out float between;

void main() {
    float stored = texelFetch(depthBuffer, ivec2(gl_FragCoord.xy), 0).r;
    float height = (view.viewToWorld * vec4(viewPosition(gl_FragCoord.xy, linearDepth(stored)), 1.0)).y;
    between = stored > 0.0 && abs(fract(height / effect.spacing) - 0.5) < 0.05 ? 0.0 : 1.0;
}
