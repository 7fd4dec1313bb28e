#pragma once

#include "core/sampling.hpp"
#include "reference/ground_truth.hpp"

namespace vitrine::csm {

/// Ground truth: the fraction of the sun's disc that a point sees.
struct SunFraction {
    glm::vec3 towardSun{0.0F, 1.0F, 0.0F};
    float sunDegrees = 0.0F; ///< The disc's diameter.

    /// How many of the pixel's rays get away.
    [[nodiscard]] float operator()(const TracedPixel& pixel) const {
        // From the sun's side of the surface, so that a thin sheet lit from behind is lit.
        const float side = glm::dot(pixel.hit.normal, towardSun) < 0.0F ? -1.0F : 1.0F;
        const glm::vec3 origin = pixel.hit.position + side * pixel.hit.clearance * pixel.hit.normal;
        const glm::mat3 toWorld = basisAround(towardSun);
        const float radius = std::tan(glm::radians(0.5F * sunDegrees));
        int open = 0;
        for (int i = 0; i < pixel.samples.count; ++i) {
            const glm::vec2 unit = sobol(static_cast<std::uint32_t>(pixel.samples.first + i), pixel.scramble);
            const glm::vec3 onDisc(radius * std::sqrt(unit.x) * unitCircle(tau * unit.y), 1.0F);
            open += pixel.rays.occluded({origin, glm::normalize(toWorld * onDisc)}) ? 0 : 1;
        }
        return static_cast<float>(open);
    }

    bool operator==(const SunFraction&) const = default;
};

} // namespace vitrine::csm
