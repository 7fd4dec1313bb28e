#include "techniques/environment/sun_extraction.hpp"

#include "core/color.hpp"
#include "core/panorama_resampling.hpp"
#include "core/sampling.hpp"

namespace vitrine::environment {
namespace {

constexpr float sunReach = glm::radians(7.0F);
constexpr float ceilingOverMean = 16.0F;
constexpr float leastSunFraction = 0.01F; // Of all the light. A fainter one is not worth a shadow map.

struct Brightness {
    glm::vec2 peakPlace{0.5F};
    float mean = 0.0F;
};

/// On a coarse grid, so that the most powerful light wins rather than the hottest texel.
Brightness surveyBrightness(const Panorama& panorama, bool aboveHorizon) {
    const Panorama coarse(narrowedPanorama(panorama.image(), 128));
    const Size size = coarse.image().size();
    Brightness found;
    float peak = 0.0F;
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            const float value = luminance(coarse.texel(x, y));
            found.mean += value * coarse.solidAngle(y) / (2.0F * tau);
            if (value > peak && (!aboveHorizon || 2 * y < size.height)) {
                peak = value;
                found.peakPlace = (glm::vec2(x, y) + 0.5F) / size.vec();
            }
        }
    }
    return found;
}

} // namespace

SunAndRest separateSun(const Panorama& panorama, bool aboveHorizon) {
    const auto [peakPlace, mean] = surveyBrightness(panorama, aboveHorizon);
    const glm::vec3 peak = Panorama::directionAt(peakPlace);
    const float ceiling = ceilingOverMean * mean;
    const Size size = panorama.image().size();

    FloatImage rest = panorama.image();
    glm::dvec3 irradiance(0.0);
    glm::dvec3 moment(0.0);
    double power = 0.0;
    for (int y = 0; y < (aboveHorizon ? size.height / 2 : size.height); ++y) {
        for (int x = 0; x < size.width; ++x) {
            const glm::vec3 texel = panorama.texel(x, y);
            if (luminance(texel) <= ceiling) {
                continue;
            }
            const glm::vec3 direction = Panorama::directionAt((glm::vec2(x, y) + 0.5F) / size.vec());
            if (glm::dot(direction, peak) > std::cos(sunReach)) {
                const glm::vec3 left = texel * (ceiling / luminance(texel));
                const glm::vec3 taken = (texel - left) * panorama.solidAngle(y);
                std::copy_n(&left.x, 3, &rest.at(x, y));
                irradiance += taken;
                power += luminance(taken);
                moment += glm::normalize(glm::dvec3(direction)) * static_cast<double>(luminance(taken));
            }
        }
    }
    if (power <= leastSunFraction * 2.0F * tau * mean) {
        return {.rest = panorama.image()};
    }
    // The mean direction of a disc of radius r is 1 - r^2 / 4 long. A texel has a width of its own.
    const double texelWidth = tau / size.vec().x;
    const double spread2 = (4.0 * std::max(1.0 - (glm::length(moment) / power), 0.0)) + (texelWidth * texelWidth / 3.0);
    return {{glm::normalize(moment), irradiance, static_cast<float>(std::sqrt(spread2)), ceiling}, std::move(rest)};
}

} // namespace vitrine::environment
