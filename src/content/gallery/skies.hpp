#pragma once

#include "core/image.hpp"

/// Generated panoramas.
namespace vitrine::environment {

/// Sun and clouds over a sea with islands. `towardSun` is a unit vector.
[[nodiscard]] FloatImage seaAndSky(glm::vec3 towardSun);

/// A dark room with four soft lights of different colours, and no sun.
[[nodiscard]] FloatImage photoStudio();

} // namespace vitrine::environment
