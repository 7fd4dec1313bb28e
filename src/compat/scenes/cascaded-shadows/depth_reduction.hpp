#pragma once

#include "render/frame.hpp"
#include "techniques/shadows/depth_reduction.hpp"
