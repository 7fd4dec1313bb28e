#pragma once

#include "released_names.hpp"
#include "techniques/particles/effect.hpp"

namespace vitrine::particles {
using Site = EffectPlacement;
} // namespace vitrine::particles
