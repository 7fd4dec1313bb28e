#pragma once

#include "scenes/soft-particles/depth_reduction.hpp"
#include "scenes/soft-particles/quad_batch.hpp"
#include "scenes/soft-particles/sprite_lighting.hpp"
#include "techniques/particles/sprite_renderer.hpp"
