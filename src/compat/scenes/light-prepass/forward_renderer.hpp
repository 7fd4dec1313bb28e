#pragma once

#include "scenes/light-prepass/light_grid.hpp"
#include "scenes/light-prepass/light_indices.hpp"
#include "scenes/light-prepass/surfaces.hpp"
#include "techniques/lights/forward_renderer.hpp"
