#pragma once

#include "render/frame.hpp"
#include "scenes/soft-particles/particles.hpp"
#include "techniques/particles/depth_sort.hpp"
