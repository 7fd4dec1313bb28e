#pragma once

BEGIN_UNIFORMS(ReleasedFogUniforms)
    float spacing;
END_UNIFORMS(ReleasedFogUniforms, effect, PASS_SLOT)
