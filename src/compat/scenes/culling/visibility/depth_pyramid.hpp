#pragma once

#include "render/frame.hpp"
#include "techniques/culling/visibility/depth_pyramid.hpp"
