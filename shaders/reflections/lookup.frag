#version 450 core
#pragma variant SEARCH 0 1 2 3
#pragma variant SURFACES 0 1 2
#pragma variant HIT 0 1
// A piece, from its own cube map or from the screen. SURFACES is how many refract: none for a metal.
#include "reflections/lookup.glsl"
#include "reflections/screen_search.glsl"
#include "reflections/two_surfaces.glsl"

// The picture with the pieces in it, and for refracted rays the room alone.
layout(binding = 13) uniform sampler2D screenColor;
layout(binding = 14) uniform sampler2D screenDepth;
layout(binding = 15) uniform sampler2D roomColor;
layout(binding = 16) uniform sampler2D roomDepth;

layout(location = 0) out vec4 radiance;

vec3 lightAlong(Ray ray, float spread, sampler2D colors, sampler2D depths) {
    vec3 light = lookUp(ray, spread);
#if SEARCH == 3
    ScreenHit hit = searchScreen(depths, ray.origin, ray.direction);
    light = mix(light, texelFetch(colors, ivec2(hit.pixel), 0).rgb, hit.trust);
#endif
    return light;
}

void main() {
    Glance glance = glanceAt(gl_FragCoord.xy, ivec2(gl_FragCoord.xy));
    Ray mirrored = mirroredRay(glance);
#if HIT
    radiance = vec4(reportedHit(piece.mapCenter, searchMap(mirrored)), 1.0);
#if SEARCH == 3
    ScreenHit hit = searchScreen(screenDepth, mirrored.origin, mirrored.direction);
    radiance.xyz = hit.trust > 0.5 ? eyePosition() + worldRay(hit.pixel) * hit.depth : radiance.xyz;
#endif
#else
    Substance substance = substanceOf(piece.index);
    vec3 fraction = reflectance(substance, -dot(glance.direction, glance.normal));
    vec3 sum = fraction * lightAlong(mirrored, 2.0 * glance.bend, screenColor, screenDepth);
#if SURFACES
    int channel = 0;
    do {
        vec3 mask = channelMask(channel, piece.channels);
        Ray ray = refractedOnce(glance, indexFor(substance, mask));
#if SURFACES == 2
        ray = refractedAgain(glance, ray, indexFor(substance, mask));
        mask *= exp(-substance.loss * distance(ray.origin, glance.position));
#endif
        sum += mask * (1.0 - fraction) * lightAlong(ray, glance.bend, roomColor, roomDepth);
    } while (++channel < piece.channels);
#endif
    radiance = vec4(sum, 1.0);
#endif
}
