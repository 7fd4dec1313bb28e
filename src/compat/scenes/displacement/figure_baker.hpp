#pragma once

#include "scenes/displacement/patch_surface.hpp"
#include "scenes/displacement/relief_baker.hpp"
#include "techniques/displacement/figure_baker.hpp"
