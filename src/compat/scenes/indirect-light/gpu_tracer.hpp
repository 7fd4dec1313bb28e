#pragma once

#include "scenes/indirect-light/flat_bvh.hpp"
#include "techniques/indirect/gpu_tracer.hpp"
