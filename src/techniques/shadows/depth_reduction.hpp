#pragma once

#include "gl/readback.hpp"
#include "gpu/frame.hpp"

#include <vector>

namespace vitrine::csm {

/// Finds the nearest and farthest visible depth on the GPU (Lauritzen, Salvi and Lefohn 2011).
class DepthReduction {
public:
    /// Nothing if only sky is visible. A steady frame never waits: it gets the newest result that has arrived, which
    /// is a frame or a few old. A still, and the first frame after a cut, wait for their own.
    [[nodiscard]] std::optional<Range<float>> measure(Frame& frame, const gl::Texture& depth);

private:
    const gl::Texture& reduce(Frame& frame, const gl::Texture& depth);

    std::vector<gl::Texture> levels_;
    gl::Readback readback_;
    glm::vec2 stored_{0.0F}; ///< The nearest and the farthest, as the depth buffer has them.
    gl::Program program_ = gl::Program::fullscreen("cascaded-shadows/depth_reduction.frag");
};

} // namespace vitrine::csm
