#pragma once

#include "render/distance_map.hpp"
#include "scenes/reflections/room_painter.hpp"
#include "techniques/reflections/probes.hpp"
