#pragma once

BEGIN_UNIFORMS(TracerUniforms)
    vec3 corner;   // of the tree's grid, in world space
    float toGrid;  // cells in a unit of length
    vec3 insideLow;  // in the grid
    int firstInnerNode;
    vec3 insideHigh;
    int nodeCount;
    float clearance;  // how far off a surface a ray starts
END_UNIFORMS(TracerUniforms, tracer, 4)
