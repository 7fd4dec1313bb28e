#version 450 core
#pragma variant OVER_BRICKS 0 1
#pragma variant ACROSS_CHUNKS 0 1
#include "isosurface/compaction.glsl"

// Two steps: within each chunk, then across the chunks in one work group, which also writes the totals.
layout(local_size_x = 64) in;

shared uvec2 spanSums[64];

void main() {
    uint count = OVER_BRICKS == 1 ? listedBricks() : runCount();
    uint self = gl_GlobalInvocationID.x;
    uvec2 sum = uvec2(0u);
#if !ACROSS_CHUNKS
    uint end = min((self + 1u) * CHUNK, count);
    for (uint item = self * CHUNK; item < end; ++item) {
        uvec2 own = items[item];
        items[item] = sum;
        sum += own;
    }
    if (self * CHUNK < count) {
        chunks[self] = sum;
    }
#else
    uint chunkCount = (count + CHUNK - 1u) / CHUNK;
    uint span = (chunkCount + 63u) / 64u;
    uint end = min((self + 1u) * span, chunkCount);
    for (uint chunk = self * span; chunk < end; ++chunk) {
        sum += chunks[chunk];
    }
    spanSums[self] = sum;
    barrier();
    sum = uvec2(0u);
    for (uint before = 0u; before < self; ++before) {
        sum += spanSums[before];
    }
    for (uint chunk = self * span; chunk < end; ++chunk) {
        uvec2 own = chunks[chunk];
        chunks[chunk] = sum;
        sum += own;
    }
    if (self == 63u) {
#if OVER_BRICKS
        // A mesh that does not fit is not drawn at all. The host sees the totals, makes room, and extracts again.
        bool fits = totals.bricks <= extract.brickCapacity && sum.x <= extract.vertexCapacity && sum.y <= extract.triangleCapacity;
        totals.vertices = sum.x;
        totals.triangles = sum.y;
        totals.drawnIndices = fits ? 3u * sum.y : 0u;
#else
        totals.bricks = sum.x;
        totals.brickGroups[0] = (min(sum.x, extract.brickCapacity) + 63u) / 64u;
#endif
    }
#endif
}
