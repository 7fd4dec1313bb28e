#version 450 core
#pragma variant RASTERISED 0 1
#pragma variant AT_REST 0 1
#include "common/motion.glsl"
#include "common/motion_uniforms.glsl"
#include "common/texels.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(location = 0) out vec4 velocity;

void main() {
#if RASTERISED
    float stored = gl_FragCoord.z;
#else
    float stored = texelOf(depthBuffer, ivec2(gl_FragCoord.xy)).r;
#endif
    // A logarithm fits a half float at any scale, to about one part in a hundred.
    velocity = vec4(0.0, 0.0, log2(max(stored, 1e-9)), 0.0);
#if !AT_REST
    velocity.xy = shiftSince(motion.toEarlier, stored) * motion.toHeights;
#endif
}
