#pragma once

BEGIN_UNIFORMS(MatrixBlurUniforms)
    float gain;
    float longestStreak;  // to each side, in pixels
    float maxTaps;
    float fewestTaps;
    mat4 toEarlier[32];   // for each body
END_UNIFORMS(MatrixBlurUniforms, blur, PASS_SLOT)
