#pragma once

#include "measure/bsdf.hpp"
#include "measure/ray_scene.hpp"
#include "reference/surface_point.hpp"
