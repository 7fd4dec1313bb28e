// Prefix sums that give each item its place in a packed list, in the items' own order.
#include "common/uniforms.glsl"
#include "isosurface/field.glsl"
#include "isosurface/extract_uniforms.glsl"
#include "isosurface/totals.glsl"

// Counts go in. After the scan each holds the sum of those before it in its chunk.
layout(std430, binding = 1) buffer Items { uvec2 items[]; };
layout(std430, binding = 2) buffer Chunks { uvec2 chunks[]; };

const uint CHUNK = 64u;
// Bricks are first looked at in runs of this many, one bit each.
const int RUN = 32;

uvec2 placeOf(uint item) {
    return items[item] + chunks[item / CHUNK];
}

int brickCount() {
    ivec3 counts = brickCounts();
    return counts.x * counts.y * counts.z;
}

uint runCount() {
    return uint((brickCount() + RUN - 1) / RUN);
}

// Those that have room, if the list of crossed bricks was too short.
uint listedBricks() {
    return min(totals.bricks, extract.brickCapacity);
}
