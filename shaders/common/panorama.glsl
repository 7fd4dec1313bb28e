// The layout is that of core/panorama.hpp, with the top row first.
#include "common/math.glsl"

vec3 panoramaRadiance(sampler2D panorama, vec3 direction) {
    // The texture repeats, which is right only around the horizon. The small term keeps atan defined at the poles.
    vec2 uv = 0.5 + vec2(atan(direction.x, 1e-20 - direction.z) / TAU, atan(-direction.y, length(direction.xz)) / PI);
    float margin = 0.5 / float(textureSize(panorama, 0).y);
    return textureLod(panorama, vec2(uv.x, clamp(uv.y, margin, 1.0 - margin)), 0.0).rgb;
}

// A glint must not overflow the half-float target.
vec4 asHalfFloat(vec3 radiance) {
    return vec4(min(radiance, 3e4), 1.0);
}
