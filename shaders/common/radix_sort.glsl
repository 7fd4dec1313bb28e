// A stable radix sort of (key, value) pairs, four bits a round: count each run's digits, scan the counts, scatter.
#include "common/uniforms.glsl"
#include "common/radix_sort_uniforms.glsl"
#define PAIRS 0
#include "common/prefix_sum.glsl"

const int DIGITS = 16;
const int THREADS = 64;

layout(local_size_x = THREADS) in;

// The items of the scan: for each digit a row, with a count for each run. So the sum before one is the place of that
// run's first entry with that digit.
uint tallyOf(int digit, int run) {
    return uint(digit * sorting.runs + run);
}

// A key by which floats sort: their bits, with negative ones inverted and the sign flipped.
uint orderedBits(float value) {
    uint bits = floatBitsToUint(value);
    return bits >= 0x80000000u ? ~bits : bits | 0x80000000u;
}

int digitOf(uint key) {
    return int(key >> sorting.shift) & (DIGITS - 1);
}
