#pragma once

#include "released_names.hpp"
#include "techniques/particles/sprite_atlas.hpp"
