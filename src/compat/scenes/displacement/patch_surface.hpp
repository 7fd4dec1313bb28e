#pragma once

#include "scenes/displacement/catmull_clark.hpp"
#include "scenes/displacement/relief.hpp"
#include "techniques/displacement/patch_surface.hpp"
