#pragma once

#include "gpu/triangle_counter.hpp"
#include "render/frame.hpp"
