#pragma once

#include "measure/path_sampler.hpp"
#include "measure/photon_map.hpp"
#include "measure/triangle_sampler.hpp"
#include "reference/path_tracer.hpp"
