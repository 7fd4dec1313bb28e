#version 450 core
#include "common/view.glsl"
#include "common/gbuffer.glsl"
#include "common/shadow_filter.glsl"
#include "common/sky_light.glsl"
#include "common/texels.glsl"
#include "culling/daylight_uniforms.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(binding = 1) uniform sampler2D normalBuffer;
layout(binding = 2) uniform sampler2D albedoBuffer;
layout(binding = 3) uniform sampler2D maps;  // the whole world's, and to its right the finer one

layout(location = 0) out vec4 radiance;
layout(location = 1) out float visibility;

// A margin that holds the filter and the receiver's offset.
bool inMap(vec2 place) {
    return max(abs(place.x), abs(place.y)) < 0.995;
}

// In view space.
float sunlitFraction(vec3 position, vec3 normal) {
    vec3 place = (sun.viewToWhole * vec4(position, 1.0)).xyz;
    bool ahead = inMap((place.xy - sun.aheadCenter) * sun.aheadZoom);
    float zoom = ahead ? sun.aheadZoom : 1.0;

    // Along the normal by the filter's reach, and by the error of the casters' levels of detail.
    float facing = dot(normal, sun.towardSun);
    float texels = 1.0 + 1.6 * sqrt(max(1.0 - facing * facing, 0.0));
    // Or by that of the receiver's, if it is more: a coarse surface can lie inside its own finer caster.
    float offset = max(texels * sun.texelWidth / zoom, sun.detailError * distance(position, sun.detailEye));
    place += mat3(sun.viewToWhole) * normal * (facing < 0.0 ? -offset : offset);

    vec2 inChosen = ahead ? (place.xy - sun.aheadCenter) * zoom + vec2(2.0, 0.0) : place.xy;
    float lit = filteredVisibility(maps, vec3((0.5 * inChosen + 0.5) * textureSize(maps, 0).y, place.z));
    return ahead || inMap(place.xy) ? lit : 1.0;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 ray = viewRay(gl_FragCoord.xy);
    float depth = linearDepth(texelOf(depthBuffer, pixel).r);
    vec4 finish = texelOf(normalBuffer, pixel);
    vec3 normal = unpackOctahedral(finish.xy);
    visibility = sunlitFraction(ray * depth, normal);

    vec4 albedo = unpackAlbedo(texelFetch(albedoBuffer, pixel, 0));
    Shading surface = shadingOf(albedo.rgb, albedo.a, mat3(view.viewToWorld) * normal, finish.z);
    vec3 toEye = -normalize(mat3(view.viewToWorld) * ray);
    // A glint must not overflow the half-float target.
    vec3 light = min(ambientLight(surface, toEye) + visibility * sunLight(surface, toEye, finish.w), 3e4);
    radiance = vec4(mix(sky.horizon, light, exp(-sun.extinction * depth)), 1.0);
}
