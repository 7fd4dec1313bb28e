#pragma once

#include "techniques/particles/quad_batch.hpp"
#include "techniques/particles/sprite_lighting.hpp"

namespace vitrine::particles {

/// Integrates the spheres' medium along each ray, in slabs of depth. Each slab sums the exact part of every chord that
/// lies in it, so opacity is exact at any number of steps, and spheres that overlap mix instead of taking turns.
class ReferenceIntegrator {
public:
    /// The steps are spread over `bounds`; the first and last also hold all that is nearer or farther.
    void draw(Frame& frame, const Sprites& sprites, const gl::Texture& depth, const Bounds& bounds, int steps,
              const gl::Texture& target);

private:
    gl::Texture sums_;
    gl::Texture layer_;
    QuadBatch quads_;
    gl::Program sumProgram_{"soft-particles/sphere.vert", "soft-particles/sphere.frag"};
    gl::Program integrateProgram_ = gl::Program::fullscreen("soft-particles/integrate_slab.frag");
    gl::Program copyProgram_ = gl::Program::fullscreen("common/copy.frag");
};

} // namespace vitrine::particles
