#pragma once

#include "gpu/frame.hpp"

namespace vitrine::culling {

/// The farthest depth in every square of 2, 4, 8 ... pixels (Greene, Kass and Miller 1993).
class DepthPyramid {
public:
    /// Texel (x, y) of level n covers the pixels from (x, y) << (n + 1). Texels beyond the picture are undefined.
    const gl::Texture& build(Frame& frame, const gl::Texture& depth);

    [[nodiscard]] const gl::Texture& texture() const { return pyramid_; }

private:
    gl::Texture pyramid_;
    gl::Program program_{"culling/pyramid.comp"};
};

} // namespace vitrine::culling
