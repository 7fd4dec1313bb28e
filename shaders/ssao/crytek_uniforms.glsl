#pragma once

BEGIN_UNIFORMS(CrytekUniforms)
    int probes;
    float firstLength;  // as a fraction of the screen
    float growth;       // from one probe to the next
    float depthScale;
    float rangeCheck;   // 0 or 1
    float contrast;     // 0 or 1
    int depthLevel;
END_UNIFORMS(CrytekUniforms, crytek, PASS_SLOT)
