#pragma once

#include "render/triangle_counter.hpp"
#include "scenes/terrain/terrain_mesh.hpp"
#include "techniques/terrain/depth_pass.hpp"
