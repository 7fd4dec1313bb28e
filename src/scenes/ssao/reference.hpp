#pragma once

#include "core/sampling.hpp"
#include "reference/ground_truth.hpp"

namespace vitrine::ssao {

/// Ground truth: the cosine-weighted fraction of the hemisphere about the geometric normal that is open within the
/// radius, with no falloff.
struct OpenFraction {
    float radius = 1.0F;

    /// How many of the pixel's rays get away.
    [[nodiscard]] float operator()(const TracedPixel& pixel) const {
        const glm::mat3 toWorld = basisAround(pixel.hit.normal);
        int open = 0;
        for (int i = 0; i < pixel.samples.count; ++i) {
            const glm::vec2 unit = sobol(static_cast<std::uint32_t>(pixel.samples.first + i), pixel.scramble);
            open += pixel.rays.occluded({pixel.hit.rayOrigin(), toWorld * cosineHemisphere(unit), radius}) ? 0 : 1;
        }
        return static_cast<float>(open);
    }

    bool operator==(const OpenFraction&) const = default;
};

} // namespace vitrine::ssao
