#pragma once

#include "render/gbuffer.hpp"
#include "scenes/ssao/tile_blur.hpp"
#include "techniques/ao/textbook.hpp"
