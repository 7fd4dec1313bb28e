#pragma once

#include <glm/glm.hpp>

namespace vitrine {

// Sunlight scattered once by air and haze over a round Earth (Nishita et al. 1993), seen from the ground.
// Directions are unit vectors, and results are per unit of irradiance above the atmosphere.

/// Ozone absorbs green and red high up. It hardly shows by day, and is what makes twilight blue and pink.
enum class Ozone { Without, With };

[[nodiscard]] glm::vec3 sunTransmittance(glm::vec3 towardSun, Ozone ozone = Ozone::Without);

/// `direction` is at or above the horizon.
[[nodiscard]] glm::vec3 skyRadiance(glm::vec3 direction, glm::vec3 towardSun, Ozone ozone = Ozone::Without);

} // namespace vitrine
