#pragma once

#include "scenes/displacement/distance_volume.hpp"
#include "techniques/displacement/relief_textures.hpp"
