#pragma once

BEGIN_UNIFORMS(GatherHistoryUniforms)
    mat4 toLastView;
    float newFraction;
END_UNIFORMS(GatherHistoryUniforms, history, PASS_SLOT)
