#include "gpu/radix_sort.hpp"

#include "gl/std140.hpp"
#include "shaders/common/radix_sort_uniforms.glsl"

namespace vitrine {
namespace {

// As in shaders/common/radix_sort_round.glsl and radix_sort.glsl.
constexpr int digitBits = 4;
constexpr int sortThreads = 64;

glsl::SortUniforms runsOf(int count) {
    // Long runs have fewer tallies to scan, and short ones more threads. The shader's counters hold 255.
    const int runLength = std::clamp(count / 512, 32, 255);
    return {.count = count, .runs = (count + runLength - 1) / runLength, .runLength = runLength};
}

} // namespace

gl::TexelBuffer& RadixSort::prepare(const gl::Pass& pass, int count) {
    count_ = count;
    for (gl::TexelBuffer* buffer : {&entries_, &spare_}) {
        buffer->reserve(static_cast<std::size_t>(count) * sizeof(glm::uvec2));
    }
    pass.uniforms(runsOf(count));
    return entries_;
}

const gl::TexelBuffer& RadixSort::sort(const gl::Pass& pass, int keyBits) {
    glsl::SortUniforms uniforms = runsOf(count_);
    const std::size_t tallies = static_cast<std::size_t>(uniforms.runs) << digitBits;
    const glm::ivec3 groups((uniforms.runs + sortThreads - 1) / sortThreads, 1, 1);
    places_.reserve(tallies);
    places_.bind(pass);
    for (; uniforms.shift < keyBits; uniforms.shift += digitBits) {
        entries_.bind(pass, 0);
        spare_.bindImage(pass, 0);
        pass.uniforms(uniforms).program(countProgram_).dispatch(groups);
        places_.scan(pass, tallies);
        pass.program(scatterProgram_).dispatch(groups);
        std::swap(entries_, spare_);
    }
    return entries_;
}

} // namespace vitrine
