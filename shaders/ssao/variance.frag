#version 450 core
#pragma variant UNSHARP 0 1
#pragma variant MIPMAPPED 0 1
#include "common/view.glsl"
#include "common/math.glsl"
#include "ssao/variance_uniforms.glsl"

// The fraction of a neighbourhood that is not in front of the pixel, from the mean and variance of its depth (Pesce 2009).
layout(binding = 0) uniform sampler2D depthBuffer;
layout(binding = 1) uniform sampler2D meanMoments;
layout(location = 0) out float visibility;

vec3 neighbourhood(float depth) {
#if MIPMAPPED
    // The level at which the box is one radius wide in the world, but no wider than the room to the border.
    vec2 margin = min(gl_FragCoord.xy, vec2(view.size) - gl_FragCoord.xy);
    float reach = min(0.5 / pixelWidthAt(depth), min(margin.x, margin.y));
    float level = log2(reach / float(variance.reach));
    return textureLod(meanMoments, gl_FragCoord.xy / vec2(view.size), level).xyz;
#else
    return texelFetch(meanMoments, ivec2(gl_FragCoord.xy), 0).xyz;
#endif
}

void main() {
    float stored = texelFetch(depthBuffer, ivec2(gl_FragCoord.xy), 0).r;
    float depth = min(linearDepth(stored) / variance.radius, 1e15);
    vec3 sums = neighbourhood(depth);
    vec2 moments = sums.xy / max(sums.z, 1e-6);
    float behind = max(depth - moments.x, 0.0);
#if UNSHARP
    // Luft et al. 2006: darker in proportion to the depth difference, however large.
    float open = 1.0 - variance.unsharpStrength * behind;
#else
    // Chebyshev's one-sided bound cannot tell a near occluder from a far one. A far one has a large variance, so adding
    // some of that back stands in for a falloff.
    float spread = max(moments.y - moments.x * moments.x, 0.0);
    float floored = max(spread, variance.leastVariance);
    float open = floored / (floored + behind * behind) + variance.correction * spread;
#endif
    visibility = stored > 0.0 ? saturate(open) : 1.0;
}
