#pragma once

#include "gpu/frame.hpp"
#include "gpu/radix_sort.hpp"
#include "techniques/particles/particles.hpp"

namespace vitrine::particles {

/// Orders particles from back to front by a radix sort of all 32 bits of their depths. Equal depths keep their order.
class DepthSort {
public:
    /// A (key, particle index) pair of unsigned integers for each particle.
    const gl::TexelBuffer& sort(Frame& frame, const Particles& particles);

private:
    RadixSort sort_;
    gl::Program keyProgram_{"soft-particles/sort_keys.comp"};
};

} // namespace vitrine::particles
