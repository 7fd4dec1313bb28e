#pragma once

BEGIN_UNIFORMS(DiffuseShadeUniforms)
    vec3 ambient;
    float directSpacing;  // pixels in a cell of the grid of direct light
    vec3 weights;         // of direct light, of indirect light, and of the surfaces' colour
END_UNIFORMS(DiffuseShadeUniforms, shading, PASS_SLOT)
