#pragma once

#include "techniques/sky/sky.hpp"

namespace vitrine {

/// Aerial perspective: fades what is far away into the sky's light.
class Haze {
public:
    /// Over `distance`, in model units, a surface's own light falls to 1/e.
    void draw(Frame& frame, const gl::Texture& depth, const Sky& sky, float distance) const;

private:
    gl::Program program_{"common/haze.vert", "common/haze.frag"};
};

} // namespace vitrine
