#pragma once

#include "scenes/reflections/context.hpp"
#include "techniques/reflections/shape_maps.hpp"
