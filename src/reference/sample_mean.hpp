#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

/// The mean of several renderings of one picture.
class SampleMean {
public:
    /// A pass's state, with which `add` blends. The first sample starts afresh.
    [[nodiscard]] gl::PassState target(Size size, int index);
    /// Adds a sample, times `weight`, in a pass on target().
    void add(const gl::Pass& pass, const gl::Texture& sample, float weight) const;

    [[nodiscard]] const gl::Texture& sum() const { return sum_; }

private:
    gl::Texture sum_;
    gl::Program program_ = gl::Program::fullscreen("common/accumulate.frag");
};

/// Ground truth by rasterising a frame many times over, each with its own place in the pixel, on the lens or in time
/// (Haeberli and Akeley 1990). In the window it adds one sample a frame.
class SampledReference {
public:
    struct Job {
        int samples = 1;
        /// The view and time of a sample. Index 0 is drawn last, and so leaves its buffers.
        std::function<Frame::Moment(int index)> momentOf;
        std::function<void(Frame&)> draw;
    };

    /// Fills the frame's target.
    void draw(Frame& frame, const Job& job);

private:
    SampleMean mean_;
    FrameOutputs sample_;
    View view_;
    double time_ = 0.0;
    int done_ = 0;
    double seconds_ = 0.0;
};

} // namespace vitrine
