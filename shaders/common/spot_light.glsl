// A spot light and its shadow map (render/spot_shadow.hpp). All vectors are in world space.
#include "common/uniforms.glsl"
#include "common/shadow_filter.glsl"
#include "common/spot_uniforms.glsl"

// Across the beam, with no shadow.
vec3 spotIrradiance(vec3 position, out vec3 toLight) {
    toLight = spot.position - position;
    float distance2 = max(dot(toLight, toLight), 1e-30);
    toLight *= inversesqrt(distance2);
    return spot.intensity * smoothstep(spot.cosOuter, spot.cosInner, -dot(toLight, spot.direction)) / distance2;
}

// Where to test a surface against the map: moved along its normal by `reach` texels, so that it does not shadow itself.
vec3 spotTexel(vec3 position, vec3 faceNormal, float reach) {
    vec3 offset = position - spot.position;
    offset += faceNormal * (reach * spot.texelWidth * abs(dot(offset, spot.direction)));
    vec4 projected = spot.toMap * vec4(offset, 1.0);
    return projected.xyz / max(projected.w, 1e-20);
}

// The lit fraction of a 3x3-texel box.
float spotVisibility(sampler2D map, vec3 position, vec3 faceNormal) {
    return filteredVisibility(map, spotTexel(position, faceNormal, 2.2));
}

// From one texel, for what is seen small or blurred.
float hardSpotVisibility(sampler2D map, vec3 position, vec3 faceNormal) {
    vec3 texel = spotTexel(position, faceNormal, 1.2);
    return step(textureLod(map, texel.xy / vec2(textureSize(map, 0)), 0.0).r, texel.z);
}
