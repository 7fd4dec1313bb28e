#version 450 core
#pragma variant FILTER 0 1 2 3 4
#pragma variant BY_DEPTH 0 1
#pragma variant COORDINATES 0 1 2
#pragma variant REPORT 0 1

#define HARD 0
#define PCF 1
#define VARIANCE 2
#define EXPONENTIAL_VARIANCE 3
#define PCSS 4
#define PREFILTERED (FILTER == VARIANCE || FILTER == EXPONENTIAL_VARIANCE)

#define FROM_DEPTH 0
#define INTERPOLATED 2

#include "common/view.glsl"
#include "common/gbuffer.glsl"
#include "common/texels.glsl"
#include "cascaded-shadows/filters.glsl"

const int QUAD_FIX = 1;
const int GRADIENT_FIX = 2;

layout(binding = 2) uniform sampler2D depthBuffer;
layout(binding = 3) uniform sampler2D faceNormalBuffer;

#if COORDINATES != FROM_DEPTH
in Receiver {
    vec3 inView;
    vec2 inMaps[4];
} receiver;
#endif

layout(location = 0) out float visibility;
#if REPORT
layout(location = 1) out float cascadeUsed;
layout(location = 2) out float texelDensity;
layout(location = 3) out float mipLevel;
#endif

// In texels from the map's centre.
vec2 placeInMap(int cascade, vec3 point) {
#if COORDINATES == INTERPOLATED
    return receiver.inMaps[min(cascade, 3)];
#else
    vec2 center = vec2(pick(cascades.centers[0], cascade), pick(cascades.centers[1], cascade));
    return (point.xy - center) * densityOf(cascade);
#endif
}

// `normal` is in light space, on the sun's side of the surface: a thin sheet lit from behind is lit.
Lookup lookupIn(int cascade, vec3 point, vec3 normal) {
    vec2 density = densityOf(cascade);
    vec2 texelSize = 1.0 / density;
    vec2 kernel = min(max(cascades.softness * density, cascades.narrowestKernel), cascades.widestKernel);
    // Along the normal, by as much as a plane tilts over the texels that are not tested against it (Holbert 2011).
    vec2 reach = cascades.steepest > 0.0 ? vec2(1.0) : 0.5 * kernel + 0.5;
    // A face that is steeper than its plane can be followed makes up the rest by its offset.
    float unfollowed = cascades.steepest > 0.0 ? 0.5 * saturate(1.0 - normal.z * cascades.steepest) : 0.0;
    vec3 offset = normal * (cascades.normalOffset + unfollowed) * dot(abs(normal.xy), reach * texelSize);
    vec3 tile = tileOf(cascade);
    vec2 margin = 0.5 * (cascades.side - kernel) - 1.0;
    vec2 texel = clamp(placeInMap(cascade, point) + offset.xy * density, -margin, margin) + tile.xy;
    float height = point.z + offset.z + cascades.constantBias * max(texelSize.x, texelSize.y);
    vec2 slope = -normal.xy * min(1.0 / max(normal.z, 1e-6), cascades.steepest) * texelSize;
    Footprint box = Footprint(vec3(texel, height * cascades.toStoredDepth.x + cascades.toStoredDepth.y), kernel,
                              slope * cascades.toStoredDepth.x);
    return Lookup(box, tile.z, density);
}

// How light-space x and y change from one pixel to the next, on the receiver's plane. Unlike differences between
// pixels, this holds across splits and silhouettes.
mat2 lightGradients(vec3 position, vec3 viewNormal) {
    vec3 ray = viewRay(gl_FragCoord.xy);
    vec2 recession = viewNormal.xy / min(dot(viewNormal, ray), -1e-3);
    mat3 toLight = mat3(cascades.viewToLight) * pixelWidthAt(-position.z);
    return mat2((toLight * (vec3(1.0, 0.0, 0.0) - ray * recession.x)).xy,
                (toLight * (vec3(0.0, 1.0, 0.0) - ray * recession.y)).xy);
}

float visibilityIn(int cascade, vec3 point, vec3 normal, mat2 gradients) {
    Lookup lookup = lookupIn(cascade, point, normal);
#if FILTER == HARD
    return hardVisibility(lookup);
#elif FILTER == PCF
    return pcfVisibility(lookup);
#elif FILTER == PCSS
    return pcssVisibility(lookup, gl_FragCoord.xy);
#else
    float height = (lookup.box.center.z - cascades.toStoredDepth.y) / cascades.toStoredDepth.x;
    float distance = (pick(cascades.centers[2], cascade) - height) * pick(cascades.inverseReaches[2], cascade);
    return momentVisibility(lookup, clamp(distance, -1.0, 1.0), gradients[0] * lookup.density,
                            gradients[1] * lookup.density, FILTER == EXPONENTIAL_VARIANCE);
#endif
}

// The view-space position that the pixel diagonally across the 2x2 quad works with.
vec3 acrossQuad(ivec2 pixel) {
    ivec2 other = pixel ^ 1;
#if COORDINATES == FROM_DEPTH
    return viewPosition(vec2(other) + 0.5, linearDepth(texelOf(depthBuffer, other).r));
#else
    // It lies in this triangle's plane, over which a position divided by depth is linear on screen.
    vec4 projected = vec4(receiver.inView, 1.0) * gl_FragCoord.w;
    projected += mat2x4(dFdxFine(projected), dFdyFine(projected)) * vec2(other - pixel);
    return projected.xyz / projected.w;
#endif
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
#if COORDINATES == FROM_DEPTH
    vec3 position = viewPosition(gl_FragCoord.xy, linearDepth(texelOf(depthBuffer, pixel).r));
#else
    vec3 position = receiver.inView;
#endif
    vec3 viewNormal = unpackNormal(texelOf(faceNormalBuffer, pixel).xyz);
    vec3 point = (cascades.viewToLight * vec4(position, 1.0)).xyz;
    vec3 normal = mat3(cascades.viewToLight) * viewNormal;
    normal = normal.z < 0.0 ? -normal : normal;

    Choice choice = chooseCascades(point);
    mat2 gradients = lightGradients(position, viewNormal);
#if PREFILTERED
    int agreed = agreeWithQuad(choice.first, point, (cascades.viewToLight * vec4(acrossQuad(pixel), 1.0)).xyz);
    if (cascades.seamFix == QUAD_FIX && agreed != choice.first) {
        // Where cascades blend, the finer one has faded out by now, and only lends its derivatives.
        choice = cascades.blended != 0 ? Choice(agreed, choice.first, 0.0) : Choice(agreed, NO_CASCADE, 1.0);
    }
    if (cascades.seamFix != GRADIENT_FIX) {
        // What texture() would find. Where a quad spans two maps, it is the distance between unrelated texels.
        vec2 texel = placeInMap(choice.first, point) + tileOf(choice.first).xy;
        vec2 density = densityOf(choice.first);
        gradients = mat2(dFdxFine(texel) / density, dFdyFine(texel) / density);
    }
#endif

    // A loop, so that only the pixels that blend pay for a second lookup.
    float lit = 0.0;
    int cascade = min(choice.first, 3);
    float fraction = choice.fraction;
    bool again;
    do {
        lit += fraction * visibilityIn(cascade, point, normal, gradients);
        again = cascade < choice.second && choice.second != NO_CASCADE;
        cascade = min(choice.second, 3);
        fraction = 1.0 - fraction;
    } while (again);
    visibility = choice.first == NO_CASCADE ? 1.0 : lit;

#if REPORT
    cascadeUsed = mix(float(choice.second), float(min(choice.first, cascades.count)), choice.fraction);
    vec2 density = densityOf(choice.first);
    mat2 onPlane = lightGradients(position, viewNormal);
    texelDensity = min(min(length(onPlane[0] * density), length(onPlane[1] * density)), 1e4);
    mipLevel = log2(clamp(max(length(gradients[0] * density), length(gradients[1] * density)), 1.0, 1e9));
#endif
}
