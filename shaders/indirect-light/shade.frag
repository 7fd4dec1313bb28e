#version 450 core
#pragma variant DIRECT 0 1 2
#pragma variant INDIRECT 0 1
#pragma variant CUTOUTS 0 1
#define SPOT_RAYS 0
#define SPOT_MAP 1
#define GATHERED 2
#include "common/spot_light.glsl"
#include "indirect-light/grid.glsl"
#include "indirect-light/shade_uniforms.glsl"
#include "common/tracer.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(binding = 1) uniform sampler2D faceNormalBuffer;
layout(binding = 2) uniform sampler2D shadingNormalBuffer;
layout(binding = 3) uniform sampler2D albedoBuffer;
layout(binding = 4) uniform usampler2D indirectCells;
#if DIRECT == GATHERED
layout(binding = 5) uniform usampler2D directCells;
#else
layout(binding = 5) uniform sampler2D shadowMap;
#endif

layout(location = 0) out vec4 radiance;

// From the four nearest cells, by how like this surface they are, and then turned to its shading normal.
vec3 upsample(usampler2D cells, int spacing, vec3 position, vec3 faceNormal, vec3 normal) {
    vec2 place = (floor(gl_FragCoord.xy) - spacing / 2) / spacing;
    ivec2 last = textureSize(cells, 0) - 1;
    vec4 sum = vec4(0.0);
    for (int index = 0; index < 4; ++index) {
        Corner corner = cornerOf(place, index, 1e-3);
        ivec2 cell = clamp(corner.cell, ivec2(0), last);
        Gathered other = unpackGathered(texelFetch(cells, cell, 0));
        float turned = max(dot(other.normal + other.tilt, normal), 0.25);
        sum += corner.weight * likeness(other, pixelOfCell(cell, spacing), position, faceNormal) *
               vec4(other.light * turned, 1.0);
    }
    return sum.rgb / max(sum.a, 1e-30);
}

vec3 directLight(vec3 position, vec3 faceNormal, vec3 normal) {
#if DIRECT == GATHERED
    return upsample(directCells, int(shading.directSpacing), position, faceNormal, normal);
#else
    position = (view.viewToWorld * vec4(0.9997 * position, 1.0)).xyz;
    faceNormal = mat3(view.viewToWorld) * faceNormal;
    vec3 toLight;
    vec3 light = spotIrradiance(position, toLight);
    light *= max(dot(mat3(view.viewToWorld) * normal, toLight), 0.0) / PI;
#if DIRECT == SPOT_RAYS
    // Farther out at a slant, so that the facets of a round thing do not notch its own shadow.
    vec3 start = position + faceNormal * tracer.clearance * (dot(faceNormal, toLight) < 0.2 ? 4.0 : 1.0);
    return seesAlong(start, spot.position - start, luminance(light) > 0.0) ? light : vec3(0.0);
#else
    return light * spotVisibility(shadowMap, position, faceNormal);
#endif
#endif
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = viewPosition(gl_FragCoord.xy, linearDepth(texelFetch(depthBuffer, pixel, 0).r));
    vec3 faceNormal = unpackNormal(texelFetch(faceNormalBuffer, pixel, 0).xyz);
    vec3 normal = unpackOctahedral(texelFetch(shadingNormalBuffer, pixel, 0).xy);
#if INDIRECT
    vec3 indirect = upsample(indirectCells, grid.spacing, position, faceNormal, normal);
#else
    vec3 indirect = shading.ambient;
#endif
    vec3 weights = shading.weights;
    vec3 color = mix(vec3(1.0), unpackAlbedo(texelFetch(albedoBuffer, pixel, 0)).rgb, weights.z);
    radiance = vec4(min(color * (weights.x * directLight(position, faceNormal, normal) + weights.y * indirect), 3e4), 1.0);
}
