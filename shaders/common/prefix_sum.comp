#version 450 core
#pragma variant PAIRS 0 1
#pragma variant ACROSS_BLOCKS 0 1
#pragma variant COUNT_ON_GPU 0 1
#include "common/uniforms.glsl"
#include "common/prefix_sum.glsl"
#include "common/prefix_sum_uniforms.glsl"

// An exclusive scan in two steps: a work group for each block of items, then one across the blocks' sums. Each thread
// adds up a run by itself, and the group scans those sums in shared memory (Hillis and Steele 1986).
const uint THREADS = 32u;
layout(local_size_x = THREADS) in;
layout(std430, binding = 7) readonly buffer Counts { uint counts[]; };

shared Summand runSums[2][THREADS];

#if ACROSS_BLOCKS
#define VALUES scanBlocks
#else
#define VALUES scanItems
#endif

// The sum over this thread and those before it. The two rows take turns, so that a step needs one barrier.
Summand sumThrough(uint thread, Summand sum) {
    for (uint stride = 1u, row = 0u; stride < THREADS; stride *= 2u, row ^= 1u) {
        runSums[row][thread] = sum;
        barrier();
        sum += thread >= stride ? runSums[row][thread - stride] : Summand(0u);
    }
    return sum;
}

void main() {
    uint count = COUNT_ON_GPU == 1 ? min(counts[scan.countWord], scan.capacity) : scan.capacity;
    uint first = gl_WorkGroupID.x * SCAN_BLOCK;
#if ACROSS_BLOCKS
    count = (count + SCAN_BLOCK - 1u) / SCAN_BLOCK;
    uint run = (count + THREADS - 1u) / THREADS;
#else
    uint run = SCAN_BLOCK / THREADS;
    if (first >= count) {
        return;
    }
#endif
    uint thread = gl_LocalInvocationID.x;
    uint begin = first + thread * run;
    uint end = min(begin + run, count);

    Summand own = Summand(0u);
    for (uint i = begin; i < end; ++i) {
        own += VALUES[i];
    }
    Summand sum = sumThrough(thread, own) - own;
    for (uint i = begin; i < end; ++i) {
        Summand value = VALUES[i];
        VALUES[i] = sum;
        sum += value;
    }
    if (thread == THREADS - 1u) {
#if ACROSS_BLOCKS
        scanTotal = sum;
#else
        scanBlocks[gl_WorkGroupID.x] = sum;
#endif
    }
}
