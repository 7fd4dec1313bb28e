#version 450 core
#pragma variant TRACED 0 1
#pragma variant SHADOW_ALONE 0 1
#include "common/view.glsl"
#include "common/shadow_filter.glsl"
#include "common/sky_light.glsl"
#include "common/texels.glsl"
#include "displacement/daylight_uniforms.glsl"
#include "displacement/true_hit.glsl"

layout(binding = 0) uniform sampler2D albedoBuffer;
layout(binding = 1) uniform sampler2D normalBuffer;
layout(binding = 2) uniform sampler2D auxiliaryBuffer;
layout(binding = 3) uniform sampler2D depthBuffer;
layout(binding = 4) uniform sampler2D shadows;  // the sun's map, or the traced image

layout(location = 0) out vec4 result;

// The receiver moves along its normal, to the sun's side (Holbert 2011), and one gather filters it bilinearly.
float mappedVisibility(vec3 fromEye, vec3 normal) {
    float facing = dot(normal, sky.towardSun);
    float offset = (0.5 + sqrt(max(1.0 - facing * facing, 0.0))) * daylight.texelWidth;
    vec3 receiver = fromEye + normal * (facing < 0.0 ? -offset : offset);
    Footprint box = Footprint((daylight.fromEyeToMap * vec4(receiver, 1.0)).xyz, vec2(1.0), vec2(0.0));
    vec2 corner = firstCorner(box);
    return litArea(box, corner, textureGather(shadows, corner / vec2(textureSize(shadows, 0))));
}

// The fraction of the sky that a ball leaves open: one less its form factor, which is held short of black.
float besideBulk(vec3 fromEye, vec3 normal) {
    vec3 toBall = daylight.bulkFromEye.xyz - fromEye;
    float perSquare = 1.0 / max(dot(toBall, toBall), 1e-12);
    return 1.0 - saturate(dot(normal, toBall) * sqrt(perSquare)) * min(square(daylight.bulkFromEye.w) * perSquare, 0.8);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 ray = mat3(view.viewToWorld) * viewRay(gl_FragCoord.xy);
    vec4 finish = texelOf(normalBuffer, pixel);
    vec3 normal = mat3(view.viewToWorld) * unpackOctahedral(finish.xy);
    vec3 fromEye = ray * linearDepth(texelOf(depthBuffer, pixel).r);
    vec2 auxiliary = texelFetch(auxiliaryBuffer, pixel, 0).rg;
#if TRACED
    float sunVisibility = trueHitAt(shadows, gl_FragCoord.xy).shadowed ? 0.0 : 1.0;
#else
    float sunVisibility = auxiliary.g * mappedVisibility(fromEye, normal);
#endif
#if SHADOW_ALONE
    result = vec4(dot(normal, sky.towardSun) > 0.0 ? sunVisibility : 0.0);
#else
    vec4 albedo = unpackAlbedo(texelFetch(albedoBuffer, pixel, 0));
    Shading surface = shadingOf(albedo.rgb, albedo.a, normal, finish.z);
    vec3 toEye = -normalize(ray);
    vec3 light = ambientLight(surface, toEye) * auxiliary.r * besideBulk(fromEye, normal) +
                 sunLight(surface, toEye, finish.w) * sunVisibility;
    result = vec4(min(light, 3e4), 1.0);  // A glint must not overflow the half-float target.
#endif
}
