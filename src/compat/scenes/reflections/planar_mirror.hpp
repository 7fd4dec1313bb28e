#pragma once

#include "scenes/reflections/view_painter.hpp"
#include "techniques/reflections/planar_mirror.hpp"
