#version 450 core
#include "common/radix_sort_round.glsl"

layout(binding = 0) uniform usamplerBuffer entries;

void main() {
    int run = int(gl_GlobalInvocationID.x);
    if (run >= sorting.runs) {
        return;
    }
    // Sixteen counters of a byte each, which stay in registers. A run is shorter than 256.
    uvec4 counters = uvec4(0);
    int end = min((run + 1) * sorting.runLength, sorting.count);
    for (int entry = run * sorting.runLength; entry < end; ++entry) {
        int digit = digitOf(texelFetch(entries, entry).x);
        counters += uvec4(equal(ivec4(digit >> 2), ivec4(0, 1, 2, 3))) << (8 * (digit & 3));
    }
    for (int digit = 0; digit < DIGITS; ++digit) {
        scanItems[tallyOf(digit, run)] = (counters[digit >> 2] >> (8 * (digit & 3))) & 0xFFu;
    }
}
