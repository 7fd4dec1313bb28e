#pragma once

// The coarse grid of pixels at which light is gathered.
BEGIN_UNIFORMS(GatherGridUniforms)
    ivec2 size;      // in cells
    ivec2 tileSize;  // of the part of the target that holds one class of cells
    int spacing;     // pixels in a cell
    int interleave;  // cells along a side of the pattern of classes
    float tolerance;  // how far off a point's plane a neighbour may lie, as a fraction of its depth
END_UNIFORMS(GatherGridUniforms, grid, DRAW_SLOT)
