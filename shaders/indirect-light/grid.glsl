// Light gathered at one cell, with the surface that it was gathered for, in one texel. All is in view space.
#include "common/view.glsl"
#include "common/color.glsl"
#include "common/edge_aware.glsl"
#include "common/gbuffer.glsl"
#include "common/math.glsl"
#include "indirect-light/grid_uniforms.glsl"

struct Gathered {
    float depth;  // 0 for the sky
    vec3 normal;  // the face's
    vec3 light;   // irradiance over pi: what a white surface reflects
    vec3 tilt;    // how fast its logarithm grows as the normal turns, which brings back bumps and curves
};

const float MAX_TILT = 2.0;

uvec4 packGathered(Gathered cell) {
    vec3 light = min(cell.light, 3e4);
    uint tilt = packSnorm4x8(vec4(cell.tilt / MAX_TILT, 0.0));
    return uvec4(floatBitsToUint(cell.depth), packHalf2x16(light.rg),
                 packHalf2x16(vec2(light.b, 0.0)) | (tilt << 16),
                 (packSnorm4x8(vec4(cell.normal, 0.0)) & 0xFFFFFFu) | ((tilt >> 16) << 24));
}

Gathered unpackGathered(uvec4 texel) {
    vec4 last = unpackSnorm4x8(texel.w);
    return Gathered(uintBitsToFloat(texel.x), last.xyz, vec3(unpackHalf2x16(texel.y), unpackHalf2x16(texel.z).x),
                    vec3(unpackSnorm4x8(texel.z).zw, last.w) * MAX_TILT);
}

ivec2 pixelOfCell(ivec2 cell, int spacing) {
    return min(cell * spacing + spacing / 2, view.size - 1);
}

// How far a cell can stand in for a point: 1 on its plane, and falling fast, but never quite to 0.
float likeness(Gathered other, ivec2 itsPixel, vec3 position, vec3 normal) {
    vec3 apart = viewPosition(vec2(itsPixel) + 0.5, other.depth) - position;
    float offPlane = dot(apart, normal) / (grid.tolerance * position.z);
    float turned = 5.0 * (1.0 - dot(other.normal, normal));
    return other.depth > 0.0 ? max(1.0 / square(square(1.0 + square(offPlane) + square(turned))), 1e-20) : 0.0;
}
