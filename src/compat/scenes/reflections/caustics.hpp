#pragma once

#include "scenes/reflections/room_painter.hpp"
#include "scenes/reflections/shape_maps.hpp"
#include "techniques/reflections/caustics.hpp"
