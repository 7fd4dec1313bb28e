// A material's layers under a fragment, after LayerMaps::bind. It needs FULL_MATERIAL. reference/surface_point.cpp is its
// twin.
#include "common/material.glsl"
#include "common/math.glsl"
#include "common/layer_lobes.glsl"
#include "common/layer_uniforms.glsl"

// OpenGL promises a stage only 16 textures, so the eight maps are layers of two.
layout(binding = 12) uniform sampler2DArray layerColorMaps;  // sRGB
layout(binding = 13) uniform sampler2DArray layerDataMaps;
layout(binding = 14) uniform sampler2D layerAlbedoTable;

// In the order of gpu/layer_maps.cpp.
const int SPECULAR_COLOR_MAP = 0;
const int SHEEN_COLOR_MAP = 1;
const int SPECULAR_MAP = 2;
const int CLEARCOAT_MAP = 3;
const int CLEARCOAT_ROUGHNESS_MAP = 4;
const int CLEARCOAT_NORMAL_MAP = 5;
const int SHEEN_ROUGHNESS_MAP = 6;
const int TRANSMISSION_MAP = 7;

vec3 layerAlbedo(float cosEye, float roughness) {
    vec2 size = vec2(textureSize(layerAlbedoTable, 0));
    return textureLod(layerAlbedoTable, (albedoPlace(cosEye, roughness) * (size - 1.0) + 0.5) / size, 0.0).rgb;
}

vec2 layerUv(int map) {
    vec3 uv = vec3(layered.mapUvs[2 * map].w > 0.5 ? extras.secondUv : surface.uv, 1.0);
    return vec2(dot(layered.mapUvs[2 * map].xyz, uv), dot(layered.mapUvs[2 * map + 1].xyz, uv));
}

bool hasLayerMap(int map) {
    return layered.mapUvs[2 * map + 1].w >= 0.0;
}

// An array has one sampler, which is trilinear and repeats. Each map's own is worked out here.
vec4 sampleLayerMap(sampler2DArray maps, int map) {
    if (!hasLayerMap(map)) {  // the same for a whole draw, so derivatives hold
        return vec4(1.0);
    }
    vec4 how = layered.mapSamplers[map];
    vec2 ownSize = layered.mapSizes[map].xy;
    vec2 size = vec2(textureSize(maps, 0).xy);
    vec2 uv = layerUv(map);
    float texels = max(length(dFdx(uv) * size), length(dFdy(uv) * size));
    float level = how.w * max(log2(max(texels, 1e-9)) + view.textureBias, 0.0);
    if (how.z > 0.5 && level == 0.0) {
        uv = (floor(uv * ownSize) + 0.5) / ownSize;
    }
    uv = mix(uv, 1.0 - abs(mod(uv, 2.0) - 1.0), equal(how.xy, vec2(2.0)));
    vec2 inset = min(0.5 * exp2(ceil(level)) / size, 0.5);
    uv = mix(clamp(uv, inset, 1.0 - inset), uv, equal(how.xy, vec2(0.0)));
    return textureLod(maps, vec3(uv, layered.mapUvs[2 * map + 1].w), level);
}

// In view space. Without a map of its own the coat is as smooth as the mesh.
vec3 clearcoatNormal(vec3 face) {
    float side = dot(surface.normal, face) < 0.0 ? -1.0 : 1.0;
    vec3 normal = normalize(side * surface.normal * inversesqrt(max(dot(surface.normal, surface.normal), 1e-12)) + 1e-4 * face);
    if (!hasLayerMap(CLEARCOAT_NORMAL_MAP)) {
        return normal;
    }
    vec3 tilt = sampleLayerMap(layerDataMaps, CLEARCOAT_NORMAL_MAP).xyz * 2.0 - 1.0;
    tilt = vec3(tilt.xy * layered.clearcoatNormalScale, max(tilt.z, 0.01));
    vec3 derived = perturb(normal, depthSlope(), layerUv(CLEARCOAT_NORMAL_MAP), tilt);
    vec3 tangent = extras.tangent.xyz - normal * dot(normal, extras.tangent.xyz);
    if (dot(tangent, tangent) < 1e-30) {
        return normalize(derived);
    }
    tangent = normalize(tangent);
    return normalize(mat3(side * tangent, extras.tangent.w * cross(normal, tangent), normal) * tilt);
}

// `face` is SurfacePoint's. Call it before any discard.
Layers sampleLayers(vec3 face) {
    return Layers(min(layered.dielectric * sampleLayerMap(layerColorMaps, SPECULAR_COLOR_MAP).rgb, 1.0),
                  layered.specular * sampleLayerMap(layerDataMaps, SPECULAR_MAP).a,
                  layered.clearcoat * sampleLayerMap(layerDataMaps, CLEARCOAT_MAP).r,
                  layered.clearcoatRoughness * sampleLayerMap(layerDataMaps, CLEARCOAT_ROUGHNESS_MAP).g,
                  clearcoatNormal(face),
                  layered.sheenColor * sampleLayerMap(layerColorMaps, SHEEN_COLOR_MAP).rgb,
                  layered.sheenRoughness * sampleLayerMap(layerDataMaps, SHEEN_ROUGHNESS_MAP).a,
                  layered.transmission * sampleLayerMap(layerDataMaps, TRANSMISSION_MAP).r);
}
