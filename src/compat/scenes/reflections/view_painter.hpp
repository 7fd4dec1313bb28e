#pragma once

#include "scenes/reflections/probes.hpp"
#include "scenes/reflections/shape_maps.hpp"
#include "techniques/reflections/view_painter.hpp"
