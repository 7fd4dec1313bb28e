// Filtered importance sampling (Krivanek and Colbert 2008): each sample of a lobe reads the mip level whose texels are
// as large as its fraction of the sphere, which turns noise into a slight blur.
#include "common/math.glsl"
#include "environment-lighting/lobes.glsl"

struct LobeSample {
    vec3 direction;
    vec2 weight;  // lobeFactors over the density
    float level;
};

LobeSample lobeSample(int lobe, float alpha, vec3 normal, vec3 toEye, int index, int count, float cubeSide) {
    mat3 toWorld = basisAround(normal);
    vec2 unit = vec2((float(index) + 0.5) / float(count), fract(0.618034 * float(index)));
    vec3 direction = toWorld * sampleLobe(lobe, alpha, toEye * toWorld, unit);
    float density = max(lobeDensity(lobe, alpha, normal, toEye, direction), 1e-6);
    float texels = 6.0 * cubeSide * cubeSide / (2.0 * TAU * density * float(count));
    return LobeSample(direction, lobeFactors(lobe, alpha, 0.0, normal, toEye, direction) / density,
                      max(0.5 * log2(texels) + 0.5, 0.0));
}
