#pragma once

BEGIN_UNIFORMS(TerrainFieldUniforms)
    vec2 origin;     // the world's X and Z at the first sample
    ivec2 cells;
    float cellSize;  // along X
    float relief;    // the world's Y at a height of 1
    vec3 position;   // of the land's own origin, in the view's world
    float perUnit;   // its own units in one of that world's
    vec2 cell;       // its size along X and Z
END_UNIFORMS(TerrainFieldUniforms, field, 5)
