#pragma once

#include "core/image.hpp"

namespace vitrine {

/// Stretches a membrane over the NaNs of a one-channel image, which must have some other value. The rest is unchanged,
/// and nothing new lies outside its range.
void fillHoles(FloatImage& image);

} // namespace vitrine
