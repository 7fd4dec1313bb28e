#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

/// Which depth of a block is kept. The values are those of shaders/common/depth_reduction.frag.
enum class KeptDepth {
    Corner, ///< The lower left pixel's, so that planes stay exactly flat (McGuire, Mara and Luebke 2012).
    Farthest,
    Nearest,
};

struct ReductionSettings {
    KeptDepth keep = KeptDepth::Corner;
    int block = 2; ///< Its side in pixels: 1, 2, 4 or 8.
    /// Blocks that hold a silhouette keep its two sides in a checkerboard, so that upsampling can find either.
    bool alternateAtEdges = false;
    bool depthBuffer = false; ///< Also makes one to test against.
};

struct ReducedDepth {
    gl::Texture viewDepth; ///< Along the view axis. The sky is 10^12 near planes away.
    gl::Texture depthBuffer;
};

/// Shrinks a depth buffer. Odd sizes are rounded up. `pass` names the timed passes, and a result lasts until the next.
class DepthReducer {
public:
    /// Reduces and unprojects in one pass (Rosado 2009).
    const ReducedDepth& reduce(Frame& frame, gl::PassLabel pass, const gl::Texture& depth,
                               const ReductionSettings& settings);

    /// Linear depth with `levels` mip levels, each texel the corner of a block that starts at `block` pixels wide.
    const gl::Texture& cornerPyramid(Frame& frame, gl::PassLabel pass, const gl::Texture& depth, int levels,
                                     int block = 1);

    /// The farthest stored depth in every square of 2, 4, 8 ... pixels (Greene, Kass and Miller 1993). Texel (x, y) of
    /// level n covers the pixels from (x, y) << (n + 1). Texels beyond the picture are undefined.
    const gl::Texture& farthestPyramid(Frame& frame, gl::PassLabel pass, const gl::Texture& depth);

    /// One texel with the nearest and the farthest stored depth apart from the sky, or (0, 1) if all is sky.
    const gl::Texture& range(Frame& frame, gl::PassLabel pass, const gl::Texture& depth);

    [[nodiscard]] const gl::Texture& pyramid() const { return pyramid_; }

private:
    ReducedDepth reduced_;
    gl::Texture pyramid_;
    std::vector<gl::Texture> ranges_;
    gl::Program program_ = gl::Program::fullscreen("common/depth_reduction.frag");
};

} // namespace vitrine
