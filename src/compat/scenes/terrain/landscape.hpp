#pragma once

#include "render/frame.hpp"
#include "scenes/terrain/edits.hpp"
#include "scenes/terrain/patch_grid.hpp"
#include "techniques/terrain/landscape.hpp"
