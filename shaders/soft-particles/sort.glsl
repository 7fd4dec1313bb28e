// The path of this file in release 0.1.
#include "common/radix_sort_round.glsl"
