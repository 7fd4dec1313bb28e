#pragma once

#include "core/panorama.hpp"

namespace vitrine::environment {

/// A small bright part of a panorama, as a directional light.
struct Sun {
    glm::vec3 toward{0.0F, 1.0F, 0.0F};
    glm::vec3 irradiance{0.0F}; ///< Black if the panorama has none.
    float spread = 0.0F;        ///< The radius, in radians, of an even disc that is as wide.
    float ceiling = 0.0F;       ///< The luminance that is left in its place.

    [[nodiscard]] bool shines() const { return irradiance != glm::vec3(0.0F); }
};

struct SunAndRest {
    Sun sun;
    FloatImage rest; ///< With the sun, this holds exactly the panorama's light.
};

/// Cuts off what stands far above the mean, within a few degrees of the brightest place. No few harmonics can hold a
/// sun without ringing, and no few samples can find it without noise. `aboveHorizon` looks for it only there.
[[nodiscard]] SunAndRest separateSun(const Panorama& panorama, bool aboveHorizon);

} // namespace vitrine::environment
