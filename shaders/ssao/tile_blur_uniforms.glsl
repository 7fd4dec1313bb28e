#pragma once

BEGIN_UNIFORMS(TileBlurUniforms)
    float tolerance;  // the depth difference, as a fraction of the pixel's depth, at which a neighbour stops counting
END_UNIFORMS(TileBlurUniforms, tileBlur, PASS_SLOT)
