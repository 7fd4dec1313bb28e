#version 450 core
#pragma variant CUTOUTS 0 1
#pragma variant EMITTERS 0 1
// Each invocation follows one path from the light, and leaves a photon at every surface: a point light whose flux is a
// fraction of the path's own. A path that has left the scene leaves dark ones.
#include "common/color.glsl"
#include "common/spot_light.glsl"
#include "indirect-light/photon_uniforms.glsl"
#include "indirect-light/point_light.glsl"
#include "indirect-light/sampling.glsl"
#include "common/tracer.glsl"

layout(local_size_x = 16) in;
#if EMITTERS
layout(binding = 0) uniform samplerBuffer emitters;
#endif
layout(binding = 0, rgba32f) writeonly uniform imageBuffer table;

// In proportion to intensity, so that all paths carry the same flux.
vec3 directionFromSpot(vec2 unit) {
    float core = 1.0 - spot.cosInner;
    float edge = spot.cosInner - spot.cosOuter;
    float swept = (1.0 - unit.x) * (core + 0.5 * edge);
    // Smoothstep integrates to t^3 - t^4 / 2, which this fixed point inverts.
    float t = 1.0;
    for (int i = 0; i < 12; ++i) {
        t = pow(min(swept / edge, 0.5) / (1.0 - 0.5 * t), 1.0 / 3.0);
    }
    float cosine = spot.cosOuter + t * edge + max(swept - 0.5 * edge, 0.0);
    return basisAround(spot.direction) * vec3(sqrt(max(1.0 - cosine * cosine, 0.0)) * unitCircle(TAU * unit.y), cosine);
}

vec2 randomPair(int path, int dimension) {
    return fract(scatteredPoint(path, dimension) + photons.shift);
}

void main() {
    int path = int(gl_GlobalInvocationID.x);
#if EMITTERS
    PointLight photon = readPointLight(emitters, path * 37 % photons.emitterSamples);
    vec3 direction = basisAround(photon.normal) * cosineHemisphere(randomPair(path, 0));
#else
    PointLight photon = PointLight(spot.position, 0.0, spot.direction, spot.intensity);
    vec3 direction = directionFromSpot(randomPair(path, 0));
#endif
    photon.flux /= max(luminance(photon.flux), 1e-30);
    for (int bounce = 0; bounce < photons.bounces; ++bounce) {
        RayHit hit = traceSegment(photon.position, direction * photons.reach, photon.flux != vec3(0.0), false);
        int face = max(hit.face, 0);
        photon.normal = faceforward(normalOfFace(face), direction, normalOfFace(face));
        // Stepping back along the ray cannot cross another face, as stepping along the normal might.
        photon.position += direction * (hit.face < 0 ? 0.0 : max(hit.fraction * photons.reach - 2.0 * tracer.clearance, 0.0));
        photon.flux *= hit.face < 0 ? vec3(0.0) : albedoOfFace(face);
        direction = basisAround(photon.normal) * cosineHemisphere(randomPair(path, bounce + 1));

        int first = LIGHT_TEXELS * (bounce * photons.paths + path);
        imageStore(table, first, vec4(photon.position, 0.0));
        imageStore(table, first + 1, vec4(photon.normal, 0.0));
        imageStore(table, first + 2, vec4(photon.flux, 0.0));
    }
}
