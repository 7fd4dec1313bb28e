#pragma once

#include "scenes/indirect-light/gather_grid.hpp"
#include "scenes/indirect-light/surroundings.hpp"
#include "techniques/indirect/final_gather.hpp"
