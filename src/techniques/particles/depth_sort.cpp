#include "techniques/particles/depth_sort.hpp"

namespace vitrine::particles {

const gl::TexelBuffer& DepthSort::sort(Frame& frame, const Particles& particles) {
    const auto pass = frame.pass("particles/sort");
    particles.records.bind(pass, 0);
    sort_.prepare(pass, particles.count).bindImage(pass, 0);
    pass.program(keyProgram_).dispatch(groupsFor(particles.count));
    return sort_.sort(pass);
}

} // namespace vitrine::particles
