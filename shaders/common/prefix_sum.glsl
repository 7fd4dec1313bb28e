// The buffers of gpu/prefix_sum.hpp. Define PAIRS first: 1 for items that are two numbers, and 0 for one.
#if PAIRS
#define Summand uvec2
#else
#define Summand uint
#endif

const uint SCAN_BLOCK = 1024u;

// Counts go in. After the scan, each holds the sum of those before it in its block.
layout(std430, binding = 1) buffer ScanItems { Summand scanItems[]; };
layout(std430, binding = 2) buffer ScanBlocks { Summand scanTotal; Summand scanBlocks[]; };

// After the scan, the sum of all items before one.
Summand sumBefore(uint item) {
    return scanItems[item] + scanBlocks[item / SCAN_BLOCK];
}
