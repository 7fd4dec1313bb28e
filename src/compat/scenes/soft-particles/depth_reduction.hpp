#pragma once

#include "render/frame.hpp"
#include "techniques/particles/depth_reduction.hpp"
