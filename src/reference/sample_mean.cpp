#include "reference/sample_mean.hpp"

#include "shaders/common/accumulate_uniforms.glsl"

namespace vitrine {

gl::PassState SampleMean::target(Size size, int index) {
    sum_.ensure({.format = gl::Format::Rgba32F, .size = size});
    return {.color = sum_, .blend = index == 0 ? gl::Blend::Replace : gl::Blend::Add};
}

void SampleMean::add(const gl::Pass& pass, const gl::Texture& sample, float weight) const {
    pass.program(program_).textures({sample}).uniforms(glsl::AccumulateUniforms{.weight = weight}).drawFullscreen();
}

void SampledReference::draw(Frame& frame, const Job& job) {
    const bool interactive = frame.interactive();
    if (!interactive || frame.index() == 0 || view_ != frame.view() || time_ != frame.time()) {
        done_ = 0;
        seconds_ = 0.0;
    } else if (done_ < job.samples) {
        // Timings arrive late, and every sample costs about the same.
        seconds_ = 1e-3 * frame.latestTiming().milliseconds * (done_ + 1);
    }
    frame.reportReferenceSeconds(seconds_);
    view_ = frame.view();
    time_ = frame.time();

    const int goal = interactive ? std::min(done_ + 1, job.samples) : job.samples;
    for (; done_ < goal; ++done_) {
        Frame::Moment moment = job.momentOf(job.samples - 1 - done_);
        moment.index = frame.index() + static_cast<std::uint32_t>(done_);
        frame.renderSubview(moment, sample_, job.draw);
        mean_.add(frame.pass({"reference/add", "Adds one rendering to the sum"}, mean_.target(frame.size(), done_)),
                  sample_.color, 1.0F);
        frame.reportProgress(static_cast<float>(done_ + 1) / static_cast<float>(job.samples));
    }
    frame.adoptBuffers(sample_);
    mean_.add(
        frame.pass({"reference/divide", "Divides the sum by the number of renderings"}, {.color = frame.target()}),
        mean_.sum(), 1.0F / static_cast<float>(done_));
}

} // namespace vitrine
