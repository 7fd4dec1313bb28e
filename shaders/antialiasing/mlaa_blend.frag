#version 450 core
#include "common/view.glsl"

layout(binding = 0) uniform sampler2D aliased;
layout(binding = 1) uniform sampler2D weightBuffer;
layout(location = 0) out vec4 smoothed;

vec4 colorAt(ivec2 pixel) {
    return texelFetch(aliased, clamp(pixel, ivec2(0), view.size - 1), 0);
}

vec4 weightsAt(ivec2 pixel) {
    return min(pixel.x, pixel.y) < 0 ? vec4(0.0) : texelFetch(weightBuffer, max(pixel, 0), 0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 own = weightsAt(pixel);
    vec2 upAndDown = vec2(own.x, weightsAt(pixel - ivec2(0, 1)).y);
    vec2 sideways = vec2(own.z, weightsAt(pixel - ivec2(1, 0)).w);

    // The riser of a stair is a short run too, and describes the same line again. Only the stronger axis counts.
    bool vertically = upAndDown.x + upAndDown.y >= sideways.x + sideways.y;
    vec2 fractions = vertically ? upAndDown : sideways;
    ivec2 way = vertically ? ivec2(0, 1) : ivec2(1, 0);
    vec4 color = colorAt(pixel);
    smoothed = color + fractions.x * (colorAt(pixel + way) - color) + fractions.y * (colorAt(pixel - way) - color);
}
