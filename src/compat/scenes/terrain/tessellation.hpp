#pragma once

#include "scenes/terrain/terrain_mesh.hpp"
#include "techniques/terrain/tessellation.hpp"
