// Prefiltered light, times the fraction of the sampled lights that arrives. Their error then shows only in shadows.
#include "environment-lighting/floor_map.glsl"

layout(binding = 4) uniform samplerCube prefiltered;
layout(binding = 5) uniform sampler2D fractionsBuffer;
layout(binding = 6) uniform sampler2D depthBuffer;
layout(binding = 9) uniform sampler2D blurredGround;
layout(binding = 10) uniform sampler2D penumbraBuffer;

// Puts the side of a stand-in that faces the point in place of what it hides, by its form factor and by how much of
// the lobe's cone it covers.
void addNeighbour(int index, Point point, vec3 direction, float spread, vec3 ground, inout vec3 lambert, inout vec3 glossy) {
    vec3 apart = standIns.balls[index].xyz - point.position;
    float nearness = inversesqrt(max(dot(apart, apart), 1e-12));
    vec3 toward = apart * nearness;
    float size = min(standIns.balls[index].w * nearness, 1.0);
    // Half a ball shows, so sunlight wraps around it as it does around the moon.
    float phase = square(0.5 - 0.5 * dot(toward, environment.towardSun));
    vec3 specular = standIns.specular[index].rgb;
    vec3 light = (standIns.diffuse[index].rgb + specular) * 0.5 * (environment.upper + ground) +
                 (standIns.diffuse[index].rgb * 0.8 * phase + 0.25 * specular * smoothstep(0.1, 0.3, point.roughness)) *
                     standIns.diffuse[index].w * environment.sunIrradiance / PI;
    lambert = mix(lambert, light, size * size * saturate(dot(point.normal, toward)));
    float overlap = 1.0 - smoothstep(-spread, spread, distance(direction, toward) - size);
    glossy = mix(glossy, light, overlap * saturate(size * size / (spread * spread)));
}

vec4 environmentLight(Point point, Response response) {
    Taps taps = tapsAround(depthBuffer, point);
    vec4 fractions = upsample(fractionsBuffer, taps);
    vec3 direction = glossyDirection(point);
    vec4 open = glossyLight(prefiltered, direction, point.roughness);

    // What is in the way is taken to be of this material, and as much in the shade. Its bounces then form a geometric
    // series (Stewart and Langer 1997).
    vec3 arrives = vec3(fractions.x, 0.5 * (fractions.x + fractions.y), fractions.y);
    vec3 albedo = min(response.diffuse + response.specular, 0.99);
    vec3 occluder = environment.bounce * 4.0 * fractions.w * environment.meanLight * albedo * arrives.g /
                    (1.0 - albedo * (1.0 - arrives.g));
    vec3 glossy = mix(occluder * (1.0 - open.a), open.rgb, fractions.z);
#if OVER_FLOOR
    float below = 0.5 - 0.5 * point.normal.y;
    float spread = min(2.5 * square(point.roughness), 1.2);
    vec3 ground = lightFromBelow(point.position, point.normal, 1.2, environment.lower);
    vec3 lambert = mix(occluder * (1.0 - below), diffuseLight(point.normal), arrives) + below * ground;
    vec3 beyond = panoramaRadiance(blurredGround, vec3(direction.x, min(direction.y, 0.0) - 0.45 * spread, direction.z));
    glossy += open.a * lightFromBelow(point.position, direction, spread, beyond);
    addNeighbour(1, point, direction, spread, ground, lambert, glossy);
    addNeighbour(0, point, direction, spread, ground, lambert, glossy);
#else
    vec3 lambert = mix(occluder, diffuseLight(point.normal), arrives);
#endif
    vec2 penumbra = upsample(penumbraBuffer, taps).rg;
#if SCREEN_DOORS
    float sharp = sunlight(point);  // its box is as wide as their pattern
#else
    float sharp = sharpSunlight(sunMap, point.position, point.face);
#endif
    return vec4((response.diffuse * lambert + response.specular * glossy) * occlusionBeyond(point, arrives.g),
                (1.0 - penumbra.r) * sharp + penumbra.g);
}
