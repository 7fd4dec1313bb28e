#pragma once

#include "render/frame.hpp"
#include "render/sky.hpp"
#include "techniques/antialiasing/smooth_lines.hpp"
