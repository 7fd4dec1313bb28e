#pragma once

#include "gpu/depth_reducer.hpp"
#include "render/frame.hpp"

namespace vitrine::ssao {
class DepthPyramid : DepthReducer {
public:
    const gl::Texture& build(Frame& frame, const gl::Texture& depthBuffer, int levels, int shift = 0) {
        return cornerPyramid(frame, "ao/depth", depthBuffer, levels, 1 << shift);
    }
};
} // namespace vitrine::ssao
