#pragma once

#include "gpu/frame.hpp"
#include "techniques/particles/particles.hpp"

namespace vitrine::particles {

/// Orders particles from back to front by a radix sort of all 32 bits of their depths. Equal depths keep their order.
class DepthSort {
public:
    /// A (key, particle index) pair of unsigned integers for each particle.
    const gl::TexelBuffer& sort(Frame& frame, const Particles& particles);

private:
    gl::TexelBuffer entries_{GL_RG32UI};
    gl::TexelBuffer spare_{GL_RG32UI};
    gl::Buffer tallies_;
    gl::Program keyProgram_{"soft-particles/sort_keys.comp"};
    gl::Program countProgram_{"soft-particles/sort_count.comp"};
    gl::Program scanProgram_{"soft-particles/sort_scan.comp"};
    gl::Program scatterProgram_{"soft-particles/sort_scatter.comp"};
};

} // namespace vitrine::particles
