#pragma once

#include "scenes/soft-particles/depth_sort.hpp"
#include "scenes/soft-particles/heat_shimmer.hpp"
#include "scenes/soft-particles/reference.hpp"
#include "scenes/soft-particles/sprite_renderer.hpp"
#include "techniques/particles/particle_system.hpp"
