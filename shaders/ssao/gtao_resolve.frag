#version 450 core
#pragma variant UPSAMPLE 0 1
#include "common/texels.glsl"
#include "ssao/gtao.glsl"

// Unpacks the estimates. To upsample, it blends the four nearest by how close each is to the pixel's tangent plane.
layout(binding = 0) uniform sampler2D estimates;
layout(binding = 1) uniform sampler2D normalBuffer;
layout(binding = 2) uniform sampler2D depthBuffer;
layout(location = 0) out float visibility;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
#if UPSAMPLE
    float stored = texelOf(depthBuffer, pixel).r;
    Plane plane = planeAt(gl_FragCoord.xy, linearDepth(stored), texelOf(normalBuffer, pixel).xyz * 2.0 - 1.0);
    vec2 within = 0.5 * vec2(pixel & 1);
    vec4 nearest = textureGather(estimates, vec2((pixel >> 1) + 1) / vec2(textureSize(estimates, 0))).wzxy;
    vec2 sum = vec2(0.0);
    for (int i = 0; i < 4; ++i) {
        ivec2 corner = ivec2(i & 1, i >> 1);
        float estimate = nearest[i];
        vec2 away = vec2(corner) - within;
        // No corner's weight is quite zero, so that the one on this surface can win however far it is.
        vec2 bilinear = 1.02 - abs(away);
        float weight = bilinear.x * bilinear.y / (0.02 + square(min(distanceFrom(plane, away, estimate), 1e6)));
        sum += weight * vec2(visibilityIn(estimate), 1.0);
    }
    visibility = stored > 0.0 ? sum.x / sum.y : 1.0;
#else
    visibility = visibilityIn(texelOf(estimates, pixel).r);
#endif
}
