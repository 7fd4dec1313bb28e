// For a shader that writes the (key, value) pairs that RadixSort sorts: one thread for each of `sorting.count`.
#include "common/uniforms.glsl"
#include "common/radix_sort_uniforms.glsl"

const int THREADS = 64;

layout(local_size_x = THREADS) in;

// A key by which floats sort: their bits, with negative ones inverted and the sign flipped.
uint orderedBits(float value) {
    uint bits = floatBitsToUint(value);
    return bits >= 0x80000000u ? ~bits : bits | 0x80000000u;
}
