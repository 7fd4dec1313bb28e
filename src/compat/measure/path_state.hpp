#pragma once

#include "measure/path_tracer.hpp"
#include "measure/surface_point.hpp"
#include "reference/path_state.hpp"
