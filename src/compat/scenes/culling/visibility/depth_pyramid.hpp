#pragma once

#include "gpu/depth_reducer.hpp"
#include "render/frame.hpp"

namespace vitrine::culling {
class DepthPyramid : DepthReducer {
public:
    const gl::Texture& build(Frame& frame, const gl::Texture& depth) {
        return farthestPyramid(frame, "cull/pyramid", depth);
    }
    [[nodiscard]] const gl::Texture& texture() const { return pyramid(); }
};
} // namespace vitrine::culling
