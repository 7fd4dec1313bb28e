#version 450 core
#pragma variant SCATTER 1 0
#include "common/color.glsl"
#include "camera-effects/lens.glsl"
#include "camera-effects/highlights.glsl"
#include "camera-effects/highlight_uniforms.glsl"

layout(binding = 0) uniform sampler2D colorBuffer;
layout(binding = 1) uniform sampler2D depthBuffer;
layout(location = 0) out vec4 halved;

// Under this radius the gather's taps lie close enough together.
const float SMALLEST_SPRITE = 3.0;

vec3 colorAt(ivec2 pixel) {
    return texelFetch(colorBuffer, clamp(pixel, ivec2(0), view.size - 1), 0).rgb;
}

// The inside of a large bright area has no edge to show, and would take thousands of sprites.
vec3 scatter(vec3 color, float confusion, ivec2 corner) {
    float brightness = luminance(color);
    if (brightness > highlight.threshold && abs(confusion) > SMALLEST_SPRITE) {
        int reach = int(abs(confusion));
        float around = min(min(luminance(colorAt(corner + ivec2(reach, 0))), luminance(colorAt(corner - ivec2(reach, 0)))),
                           min(luminance(colorAt(corner + ivec2(0, reach))), luminance(colorAt(corner - ivec2(0, reach)))));
        // All of it above twice the threshold, so that no faint ghost of the taps stays behind the sprite.
        float level = max(highlight.threshold, 1.5 * around);
        float fraction = saturate(brightness / level - 1.0) * (1.0 - around / brightness);
        if (fraction > 0.0) {
            vec3 taken = color * fraction;
            highlights[atomicAdd(highlightCount, 1u)] =
                Highlight(uint(corner.x / 2) | uint(corner.y / 2) << 16, packHalf2x16(taken.rg), packHalf2x16(vec2(taken.b, confusion)));
            color -= taken;
        }
    }
    return color;
}

void main() {
    ivec2 corner = 2 * ivec2(gl_FragCoord.xy);
    vec4 radii = confusionOf(textureGather(depthBuffer, vec2(corner + 1) / vec2(view.size)));
    // Of four pixels the most blurred speaks for all, and only those like it give their colour: so what is sharp
    // leaves nothing in the layers.
    float nearest = min(min(radii.x, radii.y), min(radii.z, radii.w));
    float farthest = max(max(radii.x, radii.y), max(radii.z, radii.w));
    float confusion = -nearest > max(farthest, 0.0) || nearest < -2.0 ? nearest : farthest;
    vec4 weights = clamp((abs(radii) - 0.5) / max(abs(confusion) - 0.5, 1e-3), 0.0, 1.0);
    weights = max(weights * step(0.0, radii * confusion), step(abs(radii - confusion), vec4(0.25)));
    vec3 color = (weights.x * colorAt(corner + ivec2(0, 1)) + weights.y * colorAt(corner + 1) +
                  weights.z * colorAt(corner + ivec2(1, 0)) + weights.w * colorAt(corner)) / dot(weights, vec4(1.0));
#if SCATTER
    color = scatter(color, confusion, corner);
#endif
    halved = vec4(color, confusion);
}
