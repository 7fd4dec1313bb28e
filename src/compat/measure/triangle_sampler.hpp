#pragma once

#include "measure/ray_scene.hpp"
#include "reference/triangle_sampler.hpp"
