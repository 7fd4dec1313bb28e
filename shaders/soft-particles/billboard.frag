#version 450 core
#pragma variant FADE 0 1 2
#pragma variant CURVED 0 1
#include "common/view.glsl"
#include "soft-particles/draw_uniforms.glsl"
#include "soft-particles/medium.glsl"
#include "soft-particles/atlas.glsl"
#include "soft-particles/billboard.glsl"

// Where the fade finds the scene.
#define NO_FADE 0
#define STORED_DEPTH 1
#define VIEW_DEPTH 2

layout(binding = 1) uniform sampler2D atlas;
layout(binding = 2) uniform sampler2D depthBuffer;
// An image, because llvmpipe reads one inline but calls a function to sample a float texture.
layout(binding = 0, r32f) readonly uniform image2D reducedDepth;

in BILLBOARD_VARYINGS;

layout(location = 0) out vec4 premultiplied;

// An S whose slope in the middle is the contrast (Lorach 2007).
float withContrast(float fraction) {
    float toEnd = 0.5 * pow(max(2.0 * min(fraction, 1.0 - fraction), 1e-6), drawing.contrast);
    return fraction < 0.5 ? toEnd : 1.0 - toEnd;
}

float fade() {
#if FADE == STORED_DEPTH
    float behind = linearDepth(texture(depthBuffer, billboard.scene).r);
#else
    float behind = imageLoad(reducedDepth, ivec2(billboard.scene)).r;
#endif
    float fraction = saturate((behind - billboard.lightAndFade.z) * billboard.lightAndFade.w);
#if CURVED
    fraction = withContrast(fraction);
#endif
    return fraction;
}

void main() {
    vec4 texel = texture(atlas, billboard.place.zw);
    float miss2 = dot(billboard.place.xy, billboard.place.xy);
    float opticalDepth =
        billboard.ambient.w * halfChord(miss2) * tapered(miss2, billboard.glow.w) * densityFactorOf(texel);
    float opacity = (1.0 - exp(-opticalDepth)) * billboard.glowRange.w;
#if FADE != NO_FADE
    opacity *= fade();
#endif
    vec3 radiance = radianceOf(texel, billboard.ambient.rgb, max(billboard.key, 0.0), billboard.lightAndFade.xy,
                               billboard.glow.rgb, billboard.glowRange.rgb);
    premultiplied = opacity * vec4(radiance, 1.0);
}
