#pragma once

#include "core/image.hpp"
#include "techniques/sky/atmosphere.hpp"

#include <memory>

namespace vitrine {

// In these units a sunlit white wall is a little over 1.
inline constexpr float solarIrradiance = 5.2F;
// Single scattering finds only part of the sky's light.
inline constexpr float skyIrradiance = 4.2F * solarIrradiance;

/// The clear sky's radiance, over the sine of half the azimuth from the sun and, upwards, the root of the height.
[[nodiscard]] FloatImage scatteringTable(glm::vec3 towardSun, Ozone ozone = Ozone::Without);

/// Noise in 0..1 that repeats. Made on first use.
[[nodiscard]] std::shared_ptr<const FloatImage> cloudDensity();

} // namespace vitrine
