#pragma once

#include "gpu/frame.hpp"
#include "techniques/particles/particles.hpp"
#include "techniques/particles/quad_batch.hpp"

namespace vitrine::particles {

/// Bends the picture behind hot particles (Nguyen 2004). They draw shifts into a small buffer, and the part of the
/// picture that `hotAir` covers is read again through those.
class HeatShimmer {
public:
    /// Changes frame.target(), and returns the shifts in pixels. `strength` is in thousandths of the picture's height.
    const gl::Texture& apply(Frame& frame, const Particles& particles, const gl::Texture& atlas,
                             const gl::Texture& depth, const Bounds& hotAir, float strength);

private:
    gl::Texture shifts_;
    gl::Texture background_;
    QuadBatch quads_;
    gl::Program heatProgram_{"soft-particles/heat.vert", "soft-particles/heat.frag"};
    gl::Program refractProgram_ = gl::Program::fullscreen("soft-particles/refract.frag");
};

} // namespace vitrine::particles
