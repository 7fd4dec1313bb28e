#pragma once

#include "content/garden/relief_set.hpp"
#include "render/staging.hpp"
#include "scenes/displacement/distance_volume.hpp"
#include "scenes/displacement/patch_surface.hpp"

namespace vitrine::displacement {
using Site = ReliefSet;
} // namespace vitrine::displacement
