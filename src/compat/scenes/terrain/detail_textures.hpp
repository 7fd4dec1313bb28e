#pragma once

#include "released_names.hpp"
#include "techniques/terrain/detail_textures.hpp"
