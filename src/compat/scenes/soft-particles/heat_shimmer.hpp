#pragma once

#include "render/frame.hpp"
#include "scenes/soft-particles/particles.hpp"
#include "scenes/soft-particles/quad_batch.hpp"
#include "techniques/particles/heat_shimmer.hpp"
