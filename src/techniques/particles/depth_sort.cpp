#include "techniques/particles/depth_sort.hpp"

#include "shaders/soft-particles/sort_uniforms.glsl"

namespace vitrine::particles {

const gl::TexelBuffer& DepthSort::sort(Frame& frame, const Particles& particles) {
    constexpr int digitBits = 4;
    constexpr int digits = 1 << digitBits;
    // Long runs have fewer tallies to scan, and short ones more threads. The counters hold 255.
    const int runLength = std::clamp(particles.count / 512, 32, 255);
    glsl::SortUniforms uniforms{
        .count = particles.count, .runs = (particles.count + runLength - 1) / runLength, .runLength = runLength};

    for (gl::TexelBuffer* buffer : {&entries_, &spare_}) {
        buffer->reserve(static_cast<std::size_t>(particles.count) * sizeof(glm::uvec2));
    }
    if (const std::size_t bytes = static_cast<std::size_t>(uniforms.runs + 1) * digits * sizeof(GLuint);
        tallies_.size() < bytes) {
        tallies_ = gl::Buffer(bytes, 0);
    }

    const auto pass = frame.pass("particles/sort");
    particles.records.bind(pass, 0);
    entries_.bindImage(pass, 0);
    pass.program(keyProgram_).storage({tallies_}).uniforms(uniforms).dispatch(groupsFor(particles.count));
    for (; uniforms.shift < 32; uniforms.shift += digitBits) {
        entries_.bind(pass, 0);
        spare_.bindImage(pass, 0);
        pass.uniforms(uniforms).program(countProgram_).dispatch(groupsFor(uniforms.runs));
        pass.program(scanProgram_).dispatch({digits, 1, 1});
        pass.program(scatterProgram_).dispatch(groupsFor(uniforms.runs));
        std::swap(entries_, spare_);
    }
    return entries_;
}

} // namespace vitrine::particles
