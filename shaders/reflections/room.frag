#version 450 core
#pragma variant COLOR_MAP 0 1
#pragma variant CUTOUT 0 1
#pragma variant EMISSION_MAP 0 1
#pragma variant CAUSTICS 1 0
#pragma variant FILTERED 1 0
#pragma variant IN_BEAM 1 0
// A diffuse surface. FILTERED is for the shadow and the caustics.
#include "reflections/stage.glsl"
#include "common/color_map.glsl"
#include "common/material_uniforms.glsl"
#include "common/spot_light.glsl"
#include "reflections/caustic_map.glsl"
#define DIRECTION in
#include "reflections/room_surface.glsl"

layout(binding = 0) uniform sampler2D colorMap;
layout(binding = 2) uniform sampler2D shadowMap;
layout(binding = 18) uniform sampler2D emissionMap;

layout(location = 0) out vec4 radianceAndDistance;

float visibility() {
    vec3 texel = surface.shadowTexel.xyz / max(surface.shadowTexel.w, 1e-6);
#if FILTERED
    return filteredVisibility(shadowMap, texel);
#else
    return step(textureLod(shadowMap, texel.xy / vec2(textureSize(shadowMap, 0)), 0.0).r, texel.z);
#endif
}

void main() {
    vec4 color = vec4(surface.tint, 1.0);
#if COLOR_MAP
    color *= sampleAnisotropic(colorMap, surface.uv, material.anisotropy);
#endif
    vec3 emission = material.emission;
#if EMISSION_MAP
    emission *= sampleAnisotropic(emissionMap, surface.uv, material.anisotropy).rgb;
#endif
#if CUTOUT
    if (color.a * material.opacity < material.alphaCutoff) {
        discard;
    }
#endif
    vec3 normal = surface.normal * inversesqrt(max(dot(surface.normal, surface.normal), 1e-12));
    normal = faceforward(normal, surface.fromEye, normal);

    vec3 irradiance = vec3(0.0);
#if IN_BEAM
    float perDistance = inversesqrt(max(dot(surface.fromLight, surface.fromLight), 1e-12));
    float cone = smoothstep(spot.cosOuter, spot.cosInner, dot(surface.fromLight, spot.direction) * perDistance);
    float slant = max(-dot(normal, surface.fromLight) * perDistance, 0.0);
    irradiance = spot.intensity * (cone * slant * square(perDistance / stage.unit) * visibility());
#endif
#if CAUSTICS
    irradiance += causticIrradiance(surface.fromCenter, normal, FILTERED != 0);
#endif
    vec3 radiance = color.rgb * (stage.ambient + irradiance / PI) + emission;
    radianceAndDistance = vec4(radiance, length(surface.fromEye));
}
