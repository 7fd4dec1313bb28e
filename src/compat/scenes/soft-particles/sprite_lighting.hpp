#pragma once

#include "render/lighting.hpp"
#include "render/sun_shadow.hpp"
#include "scenes/soft-particles/particles.hpp"
#include "scenes/soft-particles/sprite_atlas.hpp"
#include "techniques/particles/sprite_lighting.hpp"
