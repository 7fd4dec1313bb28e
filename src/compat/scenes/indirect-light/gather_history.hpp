#pragma once

#include "scenes/indirect-light/gather_grid.hpp"
#include "techniques/indirect/gather_history.hpp"
