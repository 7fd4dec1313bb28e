#version 450 core
#include "indirect-light/diffuse_light.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(binding = 1) uniform sampler2D faceNormalBuffer;
layout(binding = 2) uniform sampler2D shadingNormalBuffer;
layout(binding = 3) uniform sampler2D albedoBuffer;

layout(location = 0) out vec4 radiance;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = viewPosition(gl_FragCoord.xy, linearDepth(texelFetch(depthBuffer, pixel, 0).r));
    vec3 faceNormal = unpackNormal(texelFetch(faceNormalBuffer, pixel, 0).xyz);
    vec3 normal = unpackOctahedral(texelFetch(shadingNormalBuffer, pixel, 0).xy);
    vec3 indirect = indirectLight(position, faceNormal, normal);
    vec3 weights = shading.weights;
    vec3 color = mix(vec3(1.0), unpackAlbedo(texelFetch(albedoBuffer, pixel, 0)).rgb, weights.z);
    radiance = vec4(min(color * (weights.x * directLight(position, faceNormal, normal) + weights.y * indirect), 3e4), 1.0);
}
