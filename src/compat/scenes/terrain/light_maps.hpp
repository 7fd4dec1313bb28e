#pragma once

#include "scenes/terrain/landscape.hpp"
#include "techniques/terrain/light_maps.hpp"
