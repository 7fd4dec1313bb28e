#version 450 core
#pragma variant PACKED 1 0
#pragma variant HALF_SIZE 1 0
#include "common/edge_aware.glsl"
#include "common/edge_aware_uniforms.glsl"
#include "common/texels.glsl"

// Blends the four nearest texels by how close each is to the pixel's tangent plane.
layout(binding = 0) uniform sampler2D values;
layout(binding = 1) uniform sampler2D depths;  // with PACKED, the same texture
layout(binding = 2) uniform sampler2D normalBuffer;
layout(binding = 3) uniform sampler2D depthBuffer;
layout(location = 0) out vec4 upsampled;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
#if HALF_SIZE
    float stored = texelOf(depthBuffer, pixel).r;
    vec3 normal = texelOf(normalBuffer, pixel).xyz * 2.0 - 1.0;
    TangentPlane plane = tangentPlaneAt(gl_FragCoord.xy, linearDepth(stored), normal, 2.0, edges.tolerance);
    vec2 place = 0.5 * vec2(pixel);  // A texel stands for its lower left pixel.
    vec4 around = textureGather(depths, (floor(place) + 1.0) / vec2(textureSize(depths, 0)));
    vec4 miss;
    vec4 carried;
    for (int i = 0; i < 4; ++i) {
        miss[i] = min(distanceFrom(plane, vec2(TAP_X[i], TAP_Y[i]) - fract(place), around[i]), 1e6);
        carried[i] = valueIn(around[i]);
    }
    Taps taps = tapsAround(place, textureSize(depths, 0), miss, 0.02, 0.02);
    vec4 blend = PACKED == 1 ? vec4(dot(carried, taps.weight)) : upsample(values, taps);
    upsampled = stored > 0.0 ? blend : vec4(edges.skyValue);
#else
    upsampled = PACKED == 1 ? vec4(valueIn(texelOf(values, pixel).r)) : texelOf(values, pixel);
#endif
}
