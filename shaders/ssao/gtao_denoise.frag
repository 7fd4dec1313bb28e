#version 450 core
#include "common/texels.glsl"
#include "ssao/gtao.glsl"

// A 3x3 box, which cancels the 3x3 noise tile, over the neighbours that lie near the pixel's tangent plane.
layout(binding = 0) uniform sampler2D estimates;
layout(binding = 1) uniform sampler2D normalBuffer;
layout(location = 0) out float denoised;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float own = texelOf(estimates, texel).r;
    vec3 normal = texelOf(normalBuffer, texel << gtao.shift).xyz * 2.0 - 1.0;
    Plane plane = planeAt(pixelOfTexel(texel, gtao.shift), own, normal);
    vec2 sum = vec2(0.0);
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            ivec2 other = clamp(texel + ivec2(x, y), ivec2(0), textureSize(estimates, 0) - 1);
            float estimate = x == 0 && y == 0 ? own : texelOf(estimates, other).r;
            float weight = max(1.0 - distanceFrom(plane, vec2(other - texel), estimate), 1e-6);
            sum += weight * vec2(visibilityIn(estimate), 1.0);
        }
    }
    denoised = packEstimate(own, sum.x / sum.y);
}
