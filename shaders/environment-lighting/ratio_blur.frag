#version 450 core
#pragma variant DIVIDE 1 0
#include "common/view.glsl"
#include "environment-lighting/blur_uniforms.glsl"
#include "environment-lighting/ratios.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(binding = 1) uniform sampler2D fractionsBuffer;  // with DIVIDE, their numerators
layout(binding = 2) uniform sampler2D penumbraBuffer;
layout(binding = 3) uniform sampler2D denominators;

layout(location = 0) out vec4 fractions;  // the ratios of gather.frag
layout(location = 1) out vec2 penumbra;

vec4 fractionsAt(ivec2 pixel) {
#if DIVIDE
    return ratiosOf(texelFetch(fractionsBuffer, pixel, 0), texelFetch(denominators, pixel, 0));
#else
    return texelFetch(fractionsBuffer, pixel, 0);
#endif
}

// Three pixels in a row. A neighbour counts if it is close in depth, or if all three lie in one plane.
void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    ivec2 before = max(pixel - blur.stride, 0);
    ivec2 after = min(pixel + blur.stride, view.size - 1);
    vec2 rise = vec2(texelFetch(depthBuffer, before, 0).r, texelFetch(depthBuffer, after, 0).r) /
                    texelFetch(depthBuffer, pixel, 0).r - 1.0;
    vec2 gap = min(abs(rise), 4.0 * abs(rise.x + rise.y));
    vec3 weight = vec3(1.0, step(gap, vec2(min(5.0 * view.rayScale, 0.5))));
    weight /= weight.x + weight.y + weight.z;
    fractions = mat3x4(fractionsAt(pixel), fractionsAt(before), fractionsAt(after)) * weight;
    penumbra = mat3x2(texelFetch(penumbraBuffer, pixel, 0).rg, texelFetch(penumbraBuffer, before, 0).rg,
                      texelFetch(penumbraBuffer, after, 0).rg) * weight;
}
