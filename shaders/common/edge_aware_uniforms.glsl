#pragma once

BEGIN_UNIFORMS(EdgeAwareUniforms)
    float tolerance;  // in texel widths
    float skyValue;
    int shift;        // 1 if the values are half size
END_UNIFORMS(EdgeAwareUniforms, edges, PASS_SLOT)
