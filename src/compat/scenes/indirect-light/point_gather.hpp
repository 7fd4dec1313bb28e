#pragma once

#include "scenes/indirect-light/gather_grid.hpp"
#include "scenes/indirect-light/surroundings.hpp"
#include "techniques/indirect/point_gather.hpp"
