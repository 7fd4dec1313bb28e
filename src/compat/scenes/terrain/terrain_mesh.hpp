#pragma once

#include "scenes/terrain/landscape.hpp"
#include "techniques/terrain/terrain_mesh.hpp"
