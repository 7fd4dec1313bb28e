// The fraction of light that a smooth boundary reflects. `cosine` is between the normal and the ray, on the ray's side.
#include "common/math.glsl"

// Schlick 1994.
vec3 schlickFresnel(vec3 headOn, float cosine) {
    return mix(headOn, vec3(1.0), fifthPower(1.0 - saturate(cosine)));
}

// Exact, for unpolarised light. `index` is that of the far side over that of the near side. Total internal reflection
// gives 1.
float dielectricFresnel(float index, float cosine) {
    cosine = max(cosine, 1e-6);
    float beyond = sqrt(max(1.0 - (1.0 - cosine * cosine) / (index * index), 0.0));
    float across = (cosine - index * beyond) / (cosine + index * beyond);
    float along = (index * cosine - beyond) / (index * cosine + beyond);
    return 0.5 * (across * across + along * along);
}
