#pragma once

#include "gpu/frame.hpp"

namespace vitrine::ssao {

struct BilateralOptions {
    int reach = 4;           ///< In pixels, to each side.
    float depthSigma = 0.1F; ///< In model units.
    int level = 0;           ///< The level of the depth pyramid that the noisy image matches.
    /// Multisampled depth. With it, pixels on an edge are blurred once for each sample.
    const gl::Texture* depthSamples = nullptr;
};

/// A separable cross-bilateral blur that also brings a smaller image up to the frame's size.
class BilateralBlur {
public:
    const gl::Texture& apply(Frame& frame, const gl::Texture& noisy, const gl::Texture& depthPyramid,
                             const BilateralOptions& options);

private:
    gl::Texture blurred_;
    gl::Texture edges_;
    gl::Program axisProgram_ = gl::Program::fullscreen("ssao/bilateral.frag");
    gl::Program findEdgesProgram_ = gl::Program::fullscreen("ssao/msaa_edges.frag");
    gl::Program blurEdgesProgram_ = gl::Program::fullscreen("ssao/bilateral_edges.frag");
};

} // namespace vitrine::ssao
