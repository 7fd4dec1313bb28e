#version 450 core
#pragma variant PACKED 1 0
#include "common/edge_aware.glsl"
#include "common/edge_aware_uniforms.glsl"
#include "common/texels.glsl"

// A 3x3 box over the neighbours that lie near the pixel's tangent plane.
layout(binding = 0) uniform sampler2D values;
layout(binding = 1) uniform sampler2D depths;  // with PACKED, the same texture
layout(binding = 2) uniform sampler2D normalBuffer;
layout(location = 0) out vec4 blurred;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float ownDepth = texelOf(depths, texel).r;
    vec3 normal = texelOf(normalBuffer, texel << edges.shift).xyz * 2.0 - 1.0;
    TangentPlane plane = tangentPlaneAt(vec2(texel << edges.shift) + 0.5, ownDepth, normal, float(1 << edges.shift), edges.tolerance);
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            ivec2 other = clamp(texel + ivec2(x, y), ivec2(0), textureSize(depths, 0) - 1);
            float depth = x == 0 && y == 0 ? ownDepth : texelOf(depths, other).r;
            float weight = max(1.0 - distanceFrom(plane, vec2(other - texel), depth), 1e-6);
            sum += weight * (PACKED == 1 ? vec4(valueIn(depth)) : texelOf(values, other));
            total += weight;
        }
    }
    blurred = PACKED == 1 ? vec4(packWithDepth(ownDepth, sum.r / total)) : sum / total;
}
