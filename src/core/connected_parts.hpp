#pragma once

#include "core/volume.hpp"

namespace vitrine {

/// Gives the least value to all that is at least `iso`, except the part with the most samples. Samples are connected
/// along the grid's axes alone, as marching cubes joins them.
void keepLargestPart(Volume& volume, float iso);

} // namespace vitrine
