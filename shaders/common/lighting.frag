#version 450 core
#pragma variant SAMPLES 1 4
#pragma variant OCCLUSION 0 1
#pragma variant MULTI_BOUNCE 0 1
#pragma variant POINT_LIGHT 0 1
#pragma variant SUN_FILTER 0 1
#include "common/view.glsl"
#include "common/gbuffer.glsl"
#include "common/sky_light.glsl"
#include "common/lighting_uniforms.glsl"
#include "common/texels.glsl"

#if SAMPLES > 1
#define SurfaceBuffer sampler2DMS
#define surfaceAt(source, pixel, index) texelFetch(source, pixel, index)
#else
#define SurfaceBuffer sampler2D
#define surfaceAt(source, pixel, index) texelOf(source, pixel)
#endif

layout(binding = 0) uniform SurfaceBuffer albedoBuffer;
layout(binding = 1) uniform SurfaceBuffer shadingNormalBuffer;
layout(binding = 2) uniform SurfaceBuffer depthBuffer;
layout(binding = 3) uniform sampler2D sunVisibilityBuffer;
layout(binding = 4) uniform sampler2D occlusionBuffer;
layout(binding = 5) uniform sampler3D sunFilter;

layout(location = 0) out vec4 radiance;

// Light that an occluder blocks, it also reflects. If the occluders share the surface's colour and occlusion, the
// bounces form a geometric series with this sum (Stewart and Langer 1997), which Jimenez et al. 2016 fit by a cubic.
vec3 withBounces(float visibility, vec3 albedo) {
    return visibility / (1.0 - min(albedo, 0.95) * (1.0 - visibility));
}

vec3 pointLight(Shading surface, vec3 toEye, vec3 position) {
    vec3 toLight = (lighting.pointFromEye - mat3(view.viewToWorld) * position) / lighting.pointRadius;
    float distance2 = max(dot(toLight, toLight), 1e-8);
    return reflectedLight(surface, toEye, toLight * inversesqrt(distance2)) * lighting.pointIrradiance /
           (1.0 + distance2);
}

vec3 shade(ivec2 pixel, int index, vec3 toEye, float sunVisibility, float visibility) {
    vec4 albedo = mix(unpackAlbedo(texelFetch(albedoBuffer, pixel, index)), vec4(vec3(0.6), 0.0), lighting.clay);
    vec4 finish = surfaceAt(shadingNormalBuffer, pixel, index);
    vec3 normal = mat3(view.viewToWorld) * unpackOctahedral(finish.xy);
    Shading surface = shadingOf(albedo.rgb, albedo.a, normal, max(finish.z, lighting.clay));
#if MULTI_BOUNCE
    vec3 ambientVisibility = withBounces(visibility, albedo.rgb);
#else
    vec3 ambientVisibility = vec3(visibility);
#endif
    vec3 light = ambientLight(surface, toEye) * ambientVisibility;
#if POINT_LIGHT || SUN_FILTER
    vec3 position = viewPosition(gl_FragCoord.xy, linearDepth(surfaceAt(depthBuffer, pixel, index).r));
#endif
#if POINT_LIGHT
    light += pointLight(surface, toEye, position);
#endif
#if SUN_FILTER
    sunVisibility *= exp(-textureLod(sunFilter, (lighting.viewToFilter * vec4(position, 1.0)).xyz, 0.0).r);
#endif
    return light +
           sunLight(surface, toEye, finish.w) * sunVisibility * mix(1.0, visibility, lighting.occludeSunlight);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 toEye = -normalize(mat3(view.viewToWorld) * viewRay(gl_FragCoord.xy));
    float sunVisibility = texelOf(sunVisibilityBuffer, pixel).r;
#if OCCLUSION
    float visibility = texelOf(occlusionBuffer, pixel).r;
#else
    float visibility = 1.0;
#endif
#if SAMPLES > 1
    // Alpha is coverage: the sky is already behind.
    radiance = vec4(0.0);
    for (int index = 0; index < SAMPLES; ++index) {
        if (surfaceAt(depthBuffer, pixel, index).r > 0.0) {
            radiance += vec4(shade(pixel, index, toEye, sunVisibility, visibility), 1.0) / SAMPLES;
        }
    }
#else
    radiance = vec4(shade(pixel, 0, toEye, sunVisibility, visibility), 1.0);
#endif
    radiance = min(radiance, 3e4);  // A glint must not overflow the half-float target.
}
