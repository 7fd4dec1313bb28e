#pragma once

#include "render/sky.hpp"
#include "scenes/terrain/detail_textures.hpp"
#include "scenes/terrain/light_maps.hpp"
#include "techniques/terrain/shading.hpp"
