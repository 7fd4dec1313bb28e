#pragma once

#include "content/effects/effects.hpp"
#include "scene/parameters.hpp"
#include "techniques/particles/particle_system.hpp"
#include "techniques/particles/simulation.hpp"

namespace vitrine::particles {

enum class Shown { Shaded, Opacity, Overdraw, ReducedDepth };

struct Settings {
    RenderSettings render;
    SimulationSettings simulation;
    EffectKind effect = EffectKind::Camp;
    Shown shown = Shown::Shaded;
    float metre = 1.0F;
    float flight = 0.0F;
    float smokeShadow = 0.5F;
    bool shadeSurfaces = true;
    float firelight = 1.0F;
};

void declareSettings(Parameters& parameters, Settings& settings);

} // namespace vitrine::particles
