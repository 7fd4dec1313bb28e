#pragma once

#include "scenes/culling/world.hpp"
#include "techniques/culling/draw_list.hpp"
