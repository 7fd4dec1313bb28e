#pragma once

#include "content/effects/effects.hpp"
#include "render/lighting.hpp"
#include "scenes/soft-particles/effect.hpp"
