#version 450 core
#include "light-prepass/slabs.glsl"

// One invocation tests 32 lights against one slab: the columns come first, then the rows, then the slices twice.
layout(local_size_x = 32) in;
layout(std430, binding = 0) writeonly buffer Masks { uint masks[]; };

// The planes' normals point to the side where the coordinate along `axis` is greater.
vec4 planeAtPixel(int pixel, vec2 axis) {
    float slope = dot(viewRay(vec2(pixel)).xy, axis);
    return vec4(normalize(vec3(axis, slope)), 0.0);
}

void main() {
    int slab = int(gl_GlobalInvocationID.x);
    int word = int(gl_GlobalInvocationID.y);
    int slice = slab - grid.tiles.x - grid.tiles.y;
    if (slice >= 2 * grid.slices) {
        return;
    }
    bool isColumn = slab < grid.tiles.x;
    int tile = isColumn ? slab : slab - grid.tiles.x;
    vec2 axis = isColumn ? vec2(1.0, 0.0) : vec2(0.0, 1.0);
    vec2 depths = slice < grid.slices ? vec2(0.0, sliceDepths(max(slice, 0)).y)
                                      : vec2(sliceDepths(slice - grid.slices).x, sliceDepths(grid.slices - 1).y);
    vec4 low = slice < 0 ? planeAtPixel(tile << grid.tileShift, axis) : vec4(0.0, 0.0, -1.0, -depths.x);
    vec4 high = slice < 0 ? planeAtPixel((tile + 1) << grid.tileShift, axis) : vec4(0.0, 0.0, -1.0, -depths.y);

    uint mask = 0u;
    for (int bit = 0; bit < min(lights.count - 32 * word, 32); ++bit) {
        vec4 bounds = lightBoundsAt(32 * word + bit);
        vec4 centre = vec4(bounds.xyz, 1.0);
        mask |= dot(low, centre) >= -bounds.w && dot(high, centre) <= bounds.w ? 1u << bit : 0u;
    }
    masks[slab * grid.words + word] = mask;
}
