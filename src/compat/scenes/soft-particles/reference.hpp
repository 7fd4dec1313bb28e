#pragma once

#include "scenes/soft-particles/quad_batch.hpp"
#include "scenes/soft-particles/sprite_lighting.hpp"
#include "techniques/particles/reference.hpp"
