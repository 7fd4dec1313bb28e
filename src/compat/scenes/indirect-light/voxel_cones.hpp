#pragma once

#include "scenes/indirect-light/gather_grid.hpp"
#include "scenes/indirect-light/subject.hpp"
#include "techniques/indirect/voxel_cones.hpp"
