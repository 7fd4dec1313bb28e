// Unshadowed light from the panorama. All vectors are in world space.
#include "common/math.glsl"
#include "common/uniforms.glsl"
#include "environment-lighting/environment_uniforms.glsl"
#include "environment-lighting/harmonics.glsl"
#include "environment-lighting/lobes.glsl"

// What a white diffuse surface reflects. Band 3 of the cosine is zero, so nine terms do (Ramamoorthi and Hanrahan 2001).
float diffuseChannel(int channel, mat4 basis) {
    return dot(environment.irradiance[channel][0], basis[0]) + dot(environment.irradiance[channel][1], basis[1]) +
           environment.irradiance[channel][2].x * basis[2].x;
}

vec3 diffuseLight(vec3 normal) {
    mat4 basis = harmonicsAt(normal);
    return max(vec3(diffuseChannel(0, basis), diffuseChannel(1, basis), diffuseChannel(2, basis)), 0.0);
}

// Roughness runs evenly over the six levels. Alpha is the fraction of the lobe that meets the floor.
vec4 glossyLight(samplerCube prefiltered, vec3 direction, float roughness) {
    return textureLod(prefiltered, direction, 5.0 * (roughness - LEAST_ROUGHNESS) / (1.0 - LEAST_ROUGHNESS));
}
