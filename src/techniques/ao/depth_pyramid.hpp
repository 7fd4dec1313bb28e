#pragma once

#include "gpu/frame.hpp"

namespace vitrine::ssao {

/// Linear depth with point-sampled mip levels; shaders/ssao/depth_pyramid.glsl reads it.
class DepthPyramid {
public:
    /// Level 0 is the frame's size halved `shift` times, and there are `levels` in all.
    const gl::Texture& build(Frame& frame, const gl::Texture& depthBuffer, int levels, int shift = 0);

private:
    gl::Texture pyramid_;
    gl::Program program_ = gl::Program::fullscreen("ssao/depth_pyramid.frag");
};

} // namespace vitrine::ssao
