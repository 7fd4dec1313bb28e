#pragma once

#include "released_names.hpp"
#include "techniques/environment/light_cells.hpp"
