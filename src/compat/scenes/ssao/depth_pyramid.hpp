#pragma once

#include "render/frame.hpp"
#include "techniques/ao/depth_pyramid.hpp"
