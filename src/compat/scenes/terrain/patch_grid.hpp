#pragma once

#include "scenes/terrain/height_field.hpp"
#include "techniques/terrain/patch_grid.hpp"
