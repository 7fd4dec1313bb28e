#pragma once

BEGIN_UNIFORMS(CameraGlowUniforms)
    vec2 toUv;
    float threshold;
    float weight;
    float hidden;  // the fraction of the target that goes
END_UNIFORMS(CameraGlowUniforms, glow, PASS_SLOT)
