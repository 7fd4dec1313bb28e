#include "techniques/sky/atmosphere.hpp"

#include "core/sampling.hpp"

#include <cmath>

namespace vitrine {
namespace {

// Kilometres. A mass is of air, haze and ozone.
constexpr float earthRadius = 6360.0F;
constexpr float atmosphereRadius = 6420.0F;
const glm::vec2 scaleHeights(8.0F, 1.2F);
const glm::vec3 airScattering(5.8e-3F, 13.5e-3F, 33.1e-3F);     // Rayleigh, at 680, 550 and 440 nm.
const glm::vec3 ozoneAbsorption(0.65e-3F, 1.88e-3F, 0.085e-3F); // In a layer that peaks 25 km up (Hillaire 2020).
constexpr float hazeScattering = 12e-3F;
constexpr float hazeAnisotropy = 0.72F;
const glm::vec3 observer(0.0F, earthRadius + 0.2F, 0.0F);

/// Calls `visit(point, density times length)` along a ray to the top of the atmosphere, in steps that grow as the air
/// thins.
template <class Visit>
void march(glm::vec3 origin, glm::vec3 direction, int steps, Visit visit) {
    const float along = glm::dot(origin, direction);
    const float radius = glm::length(origin);
    const float reach =
        std::sqrt((along * along) + ((atmosphereRadius - radius) * (atmosphereRadius + radius))) - along;
    for (int i = 0; i < steps; ++i) {
        const glm::vec2 ends = glm::vec2(i, i + 1) / static_cast<float>(steps);
        const glm::vec2 span = reach * ends * ends;
        const glm::vec3 point = origin + direction * 0.5F * (span.x + span.y);
        // Below ground the density explodes, which casts the Earth's own shadow.
        const float height = std::max(glm::length(point) - earthRadius, -20.0F);
        const float ozone = std::max(1.0F - (std::abs(height - 25.0F) / 15.0F), 0.0F);
        visit(point, glm::vec3(glm::exp(-height / scaleHeights), ozone) * (span.y - span.x));
    }
}

glm::vec3 massToward(glm::vec3 origin, glm::vec3 direction) {
    glm::vec3 mass(0.0F);
    march(origin, direction, 8, [&](glm::vec3 /*point*/, glm::vec3 step) { mass += step; });
    return mass;
}

glm::vec3 transmittanceThrough(glm::vec3 mass, Ozone ozone) {
    return glm::exp(-(airScattering * mass.x + 1.1F * hazeScattering * mass.y +
                      ozoneAbsorption * (ozone == Ozone::With ? mass.z : 0.0F)));
}

} // namespace

glm::vec3 sunTransmittance(glm::vec3 towardSun, Ozone ozone) {
    return transmittanceThrough(massToward(observer, towardSun), ozone);
}

glm::vec3 skyRadiance(glm::vec3 direction, glm::vec3 towardSun, Ozone ozone) {
    const float cosine = glm::dot(direction, towardSun);
    const float airPhase = 3.0F / (16.0F * pi) * (1.0F + cosine * cosine);
    constexpr float g = hazeAnisotropy; // Henyey and Greenstein 1941.
    const float hazePhase = (1.0F - g * g) / (4.0F * pi * std::pow(1.0F + (g * g) - (2.0F * g * cosine), 1.5F));

    glm::vec3 radiance(0.0F);
    glm::vec3 mass(0.0F);
    march(observer, direction, 12, [&](glm::vec3 point, glm::vec3 step) {
        // Light scattered out of a long view path is largely scattered back in. Counting only part of that path's
        // extinction stands in for those later bounces, and keeps the horizon pale instead of yellow.
        const glm::vec3 arriving =
            transmittanceThrough(0.45F * (mass + 0.5F * step) + massToward(point, towardSun), ozone);
        radiance += arriving * (airScattering * airPhase * step.x + hazeScattering * hazePhase * step.y);
        mass += step;
    });
    return radiance;
}

} // namespace vitrine
