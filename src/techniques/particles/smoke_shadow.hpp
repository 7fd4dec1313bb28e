#pragma once

#include "gpu/frame.hpp"
#include "gpu/lights.hpp"
#include "techniques/particles/particles.hpp"
#include "techniques/particles/quad_batch.hpp"

namespace vitrine::particles {

/// How much medium lies between each point and the sun, from sixteen slices across the light (Kim and Neumann 2001;
/// Umenhoffer and Szirmay-Kalos 2005). Optical depths add, so the particles need no order.
class SmokeShadow {
public:
    static constexpr int slices = 16;

    /// `towardSun` is a unit vector. `strength` scales optical depth: under 1 stands for light scattered onwards.
    SunFilter draw(Frame& frame, const Particles& particles, glm::vec3 towardSun, Profile profile, float strength);

private:
    gl::Texture packed_;
    gl::Texture volume_;
    QuadBatch quads_;
    gl::Program sliceProgram_{"soft-particles/slices.vert", "soft-particles/slices.frag"};
    gl::Program stackProgram_{"soft-particles/stack_slices.comp"};
};

} // namespace vitrine::particles
