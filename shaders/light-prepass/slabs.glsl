// A cell is where a column, a row and a slice cross. Each of those slabs has a mask of the lights that reach into it.
// A slice has two, for the lights that start before it ends and that end after it starts, so that two masks bound a run.
#include "light-prepass/light_table.glsl"
#include "light-prepass/light_grid_uniforms.glsl"

// The nearest and farthest depth. The first slice starts at the eye, and the last ends beyond every light.
vec2 sliceDepths(int slice) {
    vec2 depths = grid.firstDepth * exp2(vec2(slice, slice + 1) / grid.slicesPerOctave);
    // The margin covers rounding in the logarithm that finds a fragment's slice.
    return vec2(slice == 0 ? 0.0 : 0.999 * depths.x, (slice == grid.slices - 1 ? 2.0 : 1.001) * depths.y);
}

int sliceAt(float depth) {
    return clamp(int(log2(depth / grid.firstDepth) * grid.slicesPerOctave), 0, grid.slices - 1);
}
