#pragma once

#include "core/sampling.hpp"

/// Shader files that are included into this namespace compile as C++, so that each formula is written once.
namespace vitrine::environment::shader {

using namespace glm;

// NOLINTBEGIN(readability-identifier-naming): the names in shaders/common/math.glsl
inline constexpr float PI = vitrine::pi;
inline constexpr float TAU = vitrine::tau;
// NOLINTEND(readability-identifier-naming)

// GLSL has no `inline`, so each source file gets a copy of its own, and uses some of it.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-function"
namespace { // NOLINT(misc-anonymous-namespace-in-header)
#include "shaders/environment-lighting/film.glsl"
#include "shaders/environment-lighting/lobes.glsl"
} // namespace
#pragma GCC diagnostic pop

} // namespace vitrine::environment::shader
