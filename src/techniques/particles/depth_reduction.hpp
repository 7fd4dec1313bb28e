#pragma once

#include "gpu/frame.hpp"

namespace vitrine::particles {

/// Which view-space depth of a block is kept.
enum class Reduction {
    Max, ///< The farthest.
    Min, ///< The nearest, which erases a fringe of smoke beside whatever stands in front.
};

struct ReductionOptions {
    Reduction keep = Reduction::Max;
    int block = 2; ///< Its side: 2 or 4.
    /// Blocks that hold a silhouette keep its two sides in a checkerboard, so that upsampling can find either.
    bool alternateAtEdges = false;
    bool depthBuffer = false; ///< Also makes one to test against.
};

struct ReducedDepth {
    gl::Texture viewDepth; ///< Along the view axis. The sky is 10^12 near planes away.
    gl::Texture depthBuffer;
};

/// Reduces the depth buffer and unprojects it in one pass (Rosado 2009). Odd sizes are rounded up.
class DepthReduction {
public:
    const ReducedDepth& reduce(Frame& frame, const gl::Texture& depth, const ReductionOptions& options);

private:
    ReducedDepth reduced_;
    gl::Program program_ = gl::Program::fullscreen("soft-particles/reduce_depth.frag");
};

} // namespace vitrine::particles
