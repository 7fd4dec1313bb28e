#pragma once

#include "render/frame.hpp"
#include "scenes/soft-particles/effect.hpp"
#include "scenes/soft-particles/obstacle_field.hpp"
#include "scenes/soft-particles/particles.hpp"
#include "techniques/particles/simulation.hpp"

namespace vitrine::particles {
inline constexpr auto mostParticles = maxParticles;
} // namespace vitrine::particles
