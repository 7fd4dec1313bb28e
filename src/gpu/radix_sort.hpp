#pragma once

#include "gl/texel_buffer.hpp"
#include "gpu/prefix_sum.hpp"

namespace vitrine {

/// Sorts (key, value) pairs of unsigned integers on the GPU, least key first. Equal keys keep their order.
class RadixSort {
public:
    /// Where the pairs go, as RG32UI texels. It also binds the uniforms of shaders/common/radix_sort.glsl, for a
    /// shader that writes them.
    gl::TexelBuffer& prepare(const gl::Pass& pass, int count);

    /// Sorts what was put there by the lowest `keyBits` of the keys, a multiple of four.
    const gl::TexelBuffer& sort(const gl::Pass& pass, int keyBits = 32);

private:
    int count_ = 0;
    gl::TexelBuffer entries_{GL_RG32UI};
    gl::TexelBuffer spare_{GL_RG32UI};
    PrefixSum places_{PrefixSum::Item::Single};
    gl::Program countProgram_{"common/radix_sort_count.comp"};
    gl::Program scatterProgram_{"common/radix_sort_scatter.comp"};
};

} // namespace vitrine
