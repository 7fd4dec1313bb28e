// What white reflects at a point in view space, under the direct light and under the gathered.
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

layout(binding = 4) uniform usampler2D indirectCells;
#if DIRECT == GATHERED
layout(binding = 5) uniform usampler2D directCells;
#else
layout(binding = 5) uniform sampler2D shadowMap;
#endif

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

vec3 indirectLight(vec3 position, vec3 faceNormal, vec3 normal) {
#if INDIRECT
    return upsample(indirectCells, grid.spacing, position, faceNormal, normal);
#else
    return shading.ambient;
#endif
}
