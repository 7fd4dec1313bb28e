#version 450 core
#include "common/radix_sort_round.glsl"

layout(binding = 0) uniform usamplerBuffer entries;
layout(binding = 0, rg32ui) writeonly uniform uimageBuffer sorted;

// Where each thread's next entry of each digit goes. No thread reads another's.
shared uint nextPlace[DIGITS][THREADS];

void main() {
    int run = int(gl_GlobalInvocationID.x);
    int thread = int(gl_LocalInvocationID.x);
    if (run >= sorting.runs) {
        return;
    }
    for (int digit = 0; digit < DIGITS; ++digit) {
        nextPlace[digit][thread] = sumBefore(tallyOf(digit, run));
    }
    int end = min((run + 1) * sorting.runLength, sorting.count);
    for (int entry = run * sorting.runLength; entry < end; ++entry) {
        uvec4 pair = texelFetch(entries, entry);
        imageStore(sorted, int(nextPlace[digitOf(pair.x)][thread]++), pair);
    }
}
