#pragma once

#include "gpu/frame.hpp"

#include <optional>

namespace vitrine::ssao {

/// The 4x4 box that removes the pattern of a 4x4 random tile.
class TileBlur {
public:
    /// With a tolerance, neighbours whose depth differs by more than that fraction of the pixel's own are left out.
    const gl::Texture& apply(Frame& frame, const gl::Texture& noisy, const gl::Texture& depthBuffer,
                             std::optional<float> depthTolerance = std::nullopt);

private:
    gl::Texture blurred_;
    gl::Program program_ = gl::Program::fullscreen("ssao/tile_blur.frag");
};

} // namespace vitrine::ssao
