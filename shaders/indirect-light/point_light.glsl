// A virtual point light: a speck of diffuse surface that gives off the light which reached it.
#include "common/math.glsl"

const int LIGHT_TEXELS = 3;

struct PointLight {
    vec3 position;
    float threshold;  // a receiver nearer than this to its plane is lit as if from this far out
    vec3 normal;
    vec3 flux;
};

PointLight readPointLight(samplerBuffer table, int index) {
    vec4 first = texelFetch(table, LIGHT_TEXELS * index);
    return PointLight(first.xyz, first.w, texelFetch(table, LIGHT_TEXELS * index + 1).xyz,
                      texelFetch(table, LIGHT_TEXELS * index + 2).rgb);
}

// Across the beam. A lit plane gives the wall that it meets the same light at every height, so pushing the receiver out
// removes the spikes near single lights without the dark seam that clamping leaves (Szecsi 2009).
vec3 irradianceFrom(PointLight light, vec3 position, out vec3 toLight) {
    toLight = light.position - position;
    float height = -dot(toLight, light.normal);
    float pushed = max(height, light.threshold);
    toLight -= light.normal * (pushed - height);
    float nearness = inversesqrt(max(dot(toLight, toLight), 1e-30));
    toLight *= nearness;
    return height > 0.0 ? light.flux * (pushed * nearness * nearness * nearness / PI) : vec3(0.0);
}
