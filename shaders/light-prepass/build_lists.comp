#version 450 core
#pragma variant CLUSTERS 0 1
#include "light-prepass/slabs.glsl"

// One invocation lists one cell's lights, in the order of the table, so that sums are the same in every run.
layout(local_size_x = 4, local_size_y = 8) in;
#include "common/dispatch.glsl"

layout(binding = 2) uniform sampler2D depthBuffer;
layout(binding = 6) uniform usamplerBuffer masks;  // four words a texel
layout(std430, binding = 0) writeonly buffer Cells { ivec2 cellLists[]; };
// The pool starts with 0, 1, 2 and so on: the list of all lights, and after them the black one.
layout(std430, binding = 1) writeonly buffer Pool { int pool[]; };
layout(std430, binding = 2) buffer Allocation { uint allocated; };

// The depths of a tile's near surfaces and of its far ones. Lights in the gap between them, at a silhouette, are
// left out. All are negative if the tile shows only sky.
vec4 tileDepths(ivec2 tile) {
    vec4 stored[16];
    vec4 nearest = vec4(0.0);
    vec4 farthest = vec4(1.0);
    for (int quad = 0; quad < 16; ++quad) {
        stored[quad] = textureGather(depthBuffer, vec2(8 * tile + 2 * ivec2(quad & 3, quad >> 2) + 1) / vec2(view.size));
        nearest = max(nearest, stored[quad]);
        farthest = min(farthest, mix(vec4(1.0), stored[quad], greaterThan(stored[quad], vec4(0.0))));
    }
    float front = max(max(nearest.x, nearest.y), max(nearest.z, nearest.w));
    float back = min(min(farthest.x, farthest.y), min(farthest.z, farthest.w));
    vec4 frontEnds = vec4(front);
    vec4 backStarts = vec4(back);
    for (int quad = 0; quad < 16; ++quad) {
        bvec4 inFront = greaterThan(stored[quad], vec4(0.5 * (front + back)));
        frontEnds = min(frontEnds, mix(frontEnds, stored[quad], inFront));
        backStarts = max(backStarts, mix(stored[quad], backStarts, inFront));
    }
    vec4 ends = vec4(front, min(min(frontEnds.x, frontEnds.y), min(frontEnds.z, frontEnds.w)),
                     max(max(backStarts.x, backStarts.y), max(backStarts.z, backStarts.w)), back);
    return front > 0.0 ? view.nearPlane / ends : vec4(-1.0);
}

// Against a capsule around a stretch of the cell's middle ray, which is `spread` wide at unit depth.
bool mayTouch(Light light, vec3 ray, float spread, vec2 depths) {
    float padding = spread * depths.y;
    float closest = clamp(dot(light.place.xyz, ray) / dot(ray, ray), depths.x, depths.y);
    bool inReach = (distance(light.place.xyz, ray * closest) - padding) * light.place.w < 1.0;

    // How far the capsule's bounding sphere is outside a spot's cone.
    vec4 axis = spotAxis(light);
    vec3 toMiddle = ray * (0.5 * (depths.x + depths.y)) - light.place.xyz;
    float along = dot(toMiddle, axis.xyz);
    float outside = axis.w * length(toMiddle - along * axis.xyz) - sqrt(max(1.0 - axis.w * axis.w, 0.0)) * along;
    return inReach && (!isSpot(light) || outside <= padding + 0.5 * (depths.y - depths.x) * length(ray));
}

uvec4 candidates(ivec4 slabs, int texel) {
    return texelFetch(masks, slabs.x + texel) & texelFetch(masks, slabs.y + texel) &
           texelFetch(masks, slabs.z + texel) & texelFetch(masks, slabs.w + texel);
}

void main() {
    ivec3 cell = globalInvocation();
    if (any(greaterThanEqual(cell.xy, grid.tiles))) {
        return;
    }
#if CLUSTERS
    vec4 depths = sliceDepths(cell.z).xyxy;
    ivec2 slices = cell.zz;
#else
    vec4 depths = tileDepths(cell.xy);
    ivec2 slices = ivec2(sliceAt(abs(depths.w)), sliceAt(abs(depths.x)));  // the last and the first
#endif
    float side = float(1 << grid.tileShift);
    vec3 ray = viewRay((vec2(cell.xy) + 0.5) * side);
    float spread = 0.7072 * side * view.rayScale;
    int texels = grid.words / 4;
    ivec4 slabs = ivec4(cell.x, grid.tiles.x + cell.y, grid.tiles.x + grid.tiles.y + slices + ivec2(0, grid.slices)) * texels;

    ivec4 counts = ivec4(0);
    for (int texel = 0; texel < texels; ++texel) {
        counts += bitCount(candidates(slabs, texel));
    }
    int left = depths.x < 0.0 ? 0 : counts.x + counts.y + counts.z + counts.w;
    // Asking only while there is room keeps the counter from wrapping.
    uint start = allocated < uint(grid.poolSize) ? atomicAdd(allocated, uint(left)) : uint(grid.poolSize);
    bool fits = start + uint(left) <= uint(grid.poolSize) || left == 0;
    left = fits ? left : 0;

    // One loop takes a light or fetches more bits, so that neighbouring cells need not wait for each other's words.
    int end = int(start);
    int texel = -1;
    uvec4 bits = uvec4(0u);
    while (left > 0) {
        if (bits == uvec4(0u)) {
            bits = candidates(slabs, ++texel);
        }
        int word = bits.x != 0u ? 0 : bits.y != 0u ? 1 : bits.z != 0u ? 2 : 3;
        uvec4 isWord = uvec4(equal(ivec4(word), ivec4(0, 1, 2, 3)));
        uvec4 chosen = bits * isWord;
        uint lowest = chosen.x | chosen.y | chosen.z | chosen.w;
        if (lowest != 0u) {
            int index = 128 * texel + 32 * word + findLSB(lowest);
            bits &= bits - isWord;
            --left;
            Light light = lightAt(index);
            if (mayTouch(light, ray, spread, depths.xy) || mayTouch(light, ray, spread, depths.zw)) {
                pool[end++] = index;
            }
        }
    }
    // A cell that finds the pool full takes every light: slower, but nothing is lost.
    ivec2 list = end > int(start) ? ivec2(start, end) : ivec2(fits ? lights.count : 0, lights.count + 1);
    cellLists[(cell.z * grid.tiles.y + cell.y) * grid.tiles.x + cell.x] = list;
}
