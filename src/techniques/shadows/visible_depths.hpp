#pragma once

#include "gl/readback.hpp"
#include "gpu/depth_reducer.hpp"

namespace vitrine::csm {

/// Finds the nearest and farthest visible depth on the GPU (Lauritzen, Salvi and Lefohn 2011).
class VisibleDepths {
public:
    /// Nothing if only sky is visible. A steady frame never waits: it gets the newest result that has arrived, which
    /// is a frame or a few old. A still, and the first frame after a cut, wait for their own.
    [[nodiscard]] std::optional<Range<float>> measure(Frame& frame, const gl::Texture& depth);

private:
    DepthReducer reducer_;
    gl::Readback readback_;
    glm::vec2 stored_{0.0F}; ///< The nearest and the farthest, as the depth buffer has them.
};

} // namespace vitrine::csm
