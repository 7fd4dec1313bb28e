#pragma once

#include "core/image.hpp"

namespace vitrine {

/// Averages by solid angle, so that no light is lost or gained. An image that is narrow enough is returned as it is.
[[nodiscard]] FloatImage narrowedPanorama(const FloatImage& radiance, int width);
/// The same, with no copy of one that is narrow enough already.
[[nodiscard]] FloatImage narrowedPanorama(FloatImage&& radiance, int width);

} // namespace vitrine
