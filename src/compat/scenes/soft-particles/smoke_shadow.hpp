#pragma once

#include "render/lighting.hpp"
#include "scenes/soft-particles/particles.hpp"
#include "scenes/soft-particles/quad_batch.hpp"
#include "techniques/particles/smoke_shadow.hpp"
