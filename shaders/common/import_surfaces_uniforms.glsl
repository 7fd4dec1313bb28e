#pragma once

BEGIN_UNIFORMS(ImportUniforms)
    mat4 windowToView;  // from texture coordinates and the stored depth
    float clearedDepth;
END_UNIFORMS(ImportUniforms, imported, PASS_SLOT)
