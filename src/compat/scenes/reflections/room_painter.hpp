#pragma once

#include "render/spot_shadow.hpp"
#include "scenes/reflections/context.hpp"
#include "techniques/reflections/room_painter.hpp"
