#include "techniques/particles/depth_sort.hpp"

namespace vitrine::particles {

const gl::TexelBuffer& DepthSort::sort(Frame& frame, const Particles& particles) {
    const auto pass =
        frame.pass({"particles/sort", "Sorts the particles from back to front, by a radix sort of their depths"});
    particles.records.bind(pass, 0);
    sort_.prepare(pass, particles.count).bindImage(pass, 0);
    pass.program(keyProgram_).dispatch(groupsFor(particles.count));
    return sort_.sort(pass);
}

} // namespace vitrine::particles
