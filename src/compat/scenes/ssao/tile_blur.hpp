#pragma once

#include "render/frame.hpp"
#include "techniques/ao/tile_blur.hpp"
