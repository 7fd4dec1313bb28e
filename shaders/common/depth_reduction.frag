#version 450 core
#pragma variant KEEP 0 1 2 3 4
#pragma variant BLOCK 1 2 4 8
#pragma variant STAGE 0 1 2 3
#include "common/view.glsl"
#include "common/depth_reduction_uniforms.glsl"

// One real depth of each block of texels. An average would be a surface that is not there.
#define KEEP_CORNER 0
#define KEEP_FARTHEST 1
#define KEEP_NEAREST 2
#define KEEP_ALTERNATE 3
#define KEEP_RANGE 4  // the nearest and the farthest, leaving out the sky: a block of sky gives (0, 1)

#define TO_STORED 0  // These three read a depth buffer.
#define TO_LINEAR 1
#define TO_LINEAR_AND_DEPTH_BUFFER 2
#define FROM_LEVEL 3  // This reads an earlier result, which may be padded beyond the picture.

layout(binding = 0) uniform sampler2D source;
layout(location = 0) out vec2 reduced;

// A block whose far side is this many times as far as its near side holds a silhouette.
const float SILHOUETTE = 1.0 + 0.02 * BLOCK;

vec2 texelAt(ivec2 texel) {
    return texelFetch(source, min(texel, reduction.lastTexel), 0).rg;
}

// The nearest and the farthest of 2x2 texels. Stored depth is reversed. Past the edge, the last texel is repeated.
vec2 extremesAt(ivec2 corner) {
#if STAGE == FROM_LEVEL
    mat2x4 four = transpose(mat4x2(texelAt(corner), texelAt(corner + ivec2(1, 0)), texelAt(corner + ivec2(0, 1)), texelAt(corner + 1)));
    vec4 near = four[0];
    vec4 far = four[KEEP == KEEP_RANGE ? 1 : 0];
#else
    vec4 near = textureGather(source, vec2(corner + 1) / vec2(textureSize(source, 0)));
    vec4 far = KEEP == KEEP_RANGE ? mix(vec4(1.0), near, greaterThan(near, vec4(0.0))) : near;
#endif
    return vec2(max(max(near.x, near.y), max(near.z, near.w)), min(min(far.x, far.y), min(far.z, far.w)));
}

void main() {
    ivec2 block = ivec2(gl_FragCoord.xy);
#if KEEP == KEEP_CORNER || BLOCK == 1
    float nearest = texelAt(BLOCK * block).r;
    float farthest = nearest;
#else
    float nearest = 0.0;
    float farthest = 1.0;
    for (int quad = 0; quad < BLOCK * BLOCK / 4; ++quad) {
        vec2 extremes = extremesAt(BLOCK * block + 2 * ivec2(quad % (BLOCK / 2), quad / (BLOCK / 2)));
        nearest = max(nearest, extremes.x);
        farthest = min(farthest, extremes.y);
    }
#endif
    bool keepFarthest = KEEP == KEEP_FARTHEST;
#if KEEP == KEEP_ALTERNATE
    keepFarthest = nearest > SILHOUETTE * farthest ? ((block.x ^ block.y) & 1) == 0 : reduction.farthestOnPlanes != 0;
#endif
    float kept = keepFarthest ? farthest : nearest;
    reduced = vec2(STAGE == TO_LINEAR || STAGE == TO_LINEAR_AND_DEPTH_BUFFER ? linearDepth(kept) : kept, farthest);
#if STAGE == TO_LINEAR_AND_DEPTH_BUFFER
    gl_FragDepth = kept;
#endif
}
