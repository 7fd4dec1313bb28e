#pragma once

BEGIN_UNIFORMS(SortUniforms)
    int count;
    int runs;       // each thread takes one run of neighbouring entries
    int runLength;
    int shift;      // of this round's digit within the key
END_UNIFORMS(SortUniforms, sorting, PASS_SLOT)
