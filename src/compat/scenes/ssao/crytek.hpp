#pragma once

#include "scenes/ssao/depth_pyramid.hpp"
#include "scenes/ssao/tile_blur.hpp"
#include "techniques/ao/crytek.hpp"
