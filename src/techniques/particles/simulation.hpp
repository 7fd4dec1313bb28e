#pragma once

#include "gpu/frame.hpp"
#include "techniques/particles/effect.hpp"
#include "techniques/particles/obstacle_field.hpp"
#include "techniques/particles/particles.hpp"

namespace vitrine::particles {

inline constexpr int maxParticles = 1 << 20;

struct SimulationSettings {
    /// Shared among the emitters. Beyond what an effect was made for, particles shrink and the smoke stays as thick.
    int count = 600;
    float size = 1.0F; ///< Scales radii, and thins each particle to make up for it.
    float density = 1.0F;
    float buoyancy = 1.0F;
    float turbulence = 1.0F;
    float windSpeed = 0.75F;   ///< In metres a second.
    float windDegrees = 15.0F; ///< Where it blows to, from +X towards -Z.
    float warming = 0.0F;      ///< Kelvins added to whatever glows.
    bool avoidObstacles = true;
};

/// Emits and moves particles. It keeps no state: each is flown from its birth, so the result depends on time alone.
class Simulation {
public:
    const Particles& run(Frame& frame, const Effect& effect, const EffectPlacement& site, ObstacleField& obstacles,
                         const SimulationSettings& settings);

private:
    Particles particles_;
    gl::Program program_{"soft-particles/simulate.comp"};
};

} // namespace vitrine::particles
