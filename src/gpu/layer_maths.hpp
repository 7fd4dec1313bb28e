#pragma once

#include "core/sampling.hpp"
#include "gpu/layer_albedo.hpp"

/// The layered material's shader code as C++, so that each formula is written once. For source files alone.
namespace vitrine::layer_maths {

using namespace glm;

inline constexpr float PI = vitrine::pi; // NOLINT(readability-identifier-naming): as in shaders/common/math.glsl

// GLSL has no `inline`, so each source file gets a copy of its own, and uses some of it.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-function"
namespace { // NOLINT(misc-anonymous-namespace-in-header)
#include "shaders/common/layer_lobes.glsl"

vec3 layerAlbedo(float cosEye, float roughness) { // NOLINT(misc-definitions-in-headers)
    return layerAlbedoAt(cosEye, roughness);
}
} // namespace
#pragma GCC diagnostic pop

} // namespace vitrine::layer_maths
