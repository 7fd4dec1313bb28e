#pragma once

#include "core/panorama.hpp"

#include <array>

namespace vitrine::environment {

/// Sixteen coefficients of spherical harmonics, bands 0 to 3, in the order of harmonics.glsl.
using Harmonics = glm::mat4;
using ColorHarmonics = std::array<Harmonics, 3>;

[[nodiscard]] Harmonics harmonicsAt(glm::vec3 direction);
[[nodiscard]] float valueAt(const Harmonics& function, glm::vec3 direction);
[[nodiscard]] ColorHarmonics project(const Panorama& panorama);

/// What a white diffuse surface reflects of that radiance, by its normal. A Hann window trades ringing for blur.
[[nodiscard]] Harmonics diffuseResponse(const Harmonics& radiance, bool windowed);

/// Nine terms count light from the horizon at 9% where the cosine is 0, which tints a whole floor at sunset. This makes
/// a response exact straight up, by a correction that fades to nothing straight down.
[[nodiscard]] Harmonics pinnedAtZenith(const Harmonics& response, float exact);

/// The columns of the pseudo-inverse with Tikhonov's regularisation, which must be positive: the sum of each times a
/// function's value in that direction is the function's least-squares fit.
[[nodiscard]] std::vector<Harmonics> fitWeights(std::span<const glm::vec3> directions, float regularisation);

} // namespace vitrine::environment
