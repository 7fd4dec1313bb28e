#pragma once

#include "gpu/distance_map.hpp"
#include "render/frame.hpp"
