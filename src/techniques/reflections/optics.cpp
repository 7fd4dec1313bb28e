#include "techniques/reflections/optics.hpp"

#include "core/fresnel.hpp"

namespace vitrine::reflections {

Substance glass(float index, float dispersion, glm::vec3 absorption) {
    const glm::vec3 micrometres(0.65F, 0.55F, 0.45F);
    const glm::vec3 cauchy = 1.0F / (micrometres * micrometres);
    return {.index = index + dispersion * (index - 1.0F) * (cauchy - cauchy.g) / (cauchy.b - cauchy.r),
            .absorption = absorption};
}

glm::vec3 reflectance(const Substance& substance, float cosine) {
    glm::vec3 fraction(0.0F);
    for (int channel = 0; channel < 3; ++channel) {
        fraction[channel] = vitrine::conductorFresnel(substance.index[channel], substance.extinction[channel], cosine);
    }
    return fraction;
}

} // namespace vitrine::reflections
