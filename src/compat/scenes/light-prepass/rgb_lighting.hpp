#pragma once

#include "scenes/light-prepass/light_buffer.hpp"
#include "scenes/light-prepass/light_grid.hpp"
#include "scenes/light-prepass/light_volumes.hpp"
#include "scenes/light-prepass/surfaces.hpp"
#include "techniques/lights/rgb_lighting.hpp"
