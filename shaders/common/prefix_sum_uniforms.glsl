#pragma once

BEGIN_UNIFORMS(PrefixSumUniforms)
    uint capacity;
    uint countWord;  // with COUNT_ON_GPU, where the count is in its buffer
END_UNIFORMS(PrefixSumUniforms, scan, DRAW_SLOT)
