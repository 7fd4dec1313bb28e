#pragma once

BEGIN_UNIFORMS(ExtractUniforms)
    float level;      // the isovalue, as the texture holds values
    float threshold;  // the same, but for whole-numbered data halfway between two values, clear of any rounding
    uint brickCapacity;
    uint vertexCapacity;
    uint triangleCapacity;
    int cubeSize;     // in cells, for the tetrahedra
    float margin;     // in samples; vertices in it are pressed onto the data's faces, where they form flat caps
END_UNIFORMS(ExtractUniforms, extract, PASS_SLOT)
