// A stable radix sort of (key, value) pairs, four bits a round: count each run's digits, scan the counts, scatter.
#include "common/radix_sort.glsl"
#define PAIRS 0
#include "common/prefix_sum.glsl"

const int DIGITS = 16;

// The items of the scan: for each digit a row, with a count for each run. So the sum before one is the place of that
// run's first entry with that digit.
uint tallyOf(int digit, int run) {
    return uint(digit * sorting.runs + run);
}

int digitOf(uint key) {
    return int(key >> sorting.shift) & (DIGITS - 1);
}
