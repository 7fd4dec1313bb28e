#pragma once

BEGIN_UNIFORMS(ExtractUniforms)
    float level;      // the isovalue, as the texture holds values
    float threshold;  // the same, but for whole-numbered data halfway between two values, clear of any rounding
    uint brickCapacity;
    uint vertexCapacity;
    uint triangleCapacity;
    int cubeSize;     // in cells, for the tetrahedra
END_UNIFORMS(ExtractUniforms, extract, PASS_SLOT)
