#pragma once

#include <glm/glm.hpp>

namespace vitrine::particles {

/// CIE 1931 XYZ of a black body, by Planck's law. Y is 1 at 1750 K, which sets how bright fire is against the sun.
[[nodiscard]] glm::vec3 blackBodyXyz(float kelvin);

/// The same in linear sRGB. Embers are redder than sRGB can show, so every channel is kept above zero.
[[nodiscard]] glm::vec3 blackBodyRadiance(float kelvin);

} // namespace vitrine::particles
