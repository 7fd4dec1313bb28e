#pragma once

// The parameters spare-a to spare-d, for trying things out in a forked shader.
BEGIN_UNIFORMS(SpareUniforms)
    float a;
    float b;
    float c;
    float d;
END_UNIFORMS(SpareUniforms, spare, SPARE_SLOT)
