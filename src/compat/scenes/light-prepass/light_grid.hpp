#pragma once

#include "scenes/light-prepass/light_table.hpp"
#include "techniques/lights/light_grid.hpp"
