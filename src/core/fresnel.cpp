#include "core/fresnel.hpp"

#include <algorithm>
#include <complex>

namespace vitrine {

glm::vec3 schlickFresnel(glm::vec3 headOn, float cosine) {
    const float slant = 1.0F - std::clamp(cosine, 0.0F, 1.0F);
    return glm::mix(headOn, glm::vec3(1.0F), slant * slant * slant * slant * slant);
}

float dielectricFresnel(float index, float cosine) {
    const float beyond2 = 1.0F - ((1.0F - (cosine * cosine)) / (index * index));
    if (beyond2 <= 0.0F) {
        return 1.0F;
    }
    const float beyond = std::sqrt(beyond2);
    const float across = (cosine - (index * beyond)) / (cosine + (index * beyond));
    const float along = ((index * cosine) - beyond) / ((index * cosine) + beyond);
    return 0.5F * ((across * across) + (along * along));
}

float conductorFresnel(float index, float extinction, float cosine) {
    const std::complex squared = std::complex(index, extinction) * std::complex(index, extinction);
    const std::complex beyond = std::sqrt(squared - 1.0F + (cosine * cosine));
    return 0.5F * (std::norm((cosine - beyond) / (cosine + beyond)) +
                   std::norm((squared * cosine - beyond) / (squared * cosine + beyond)));
}

} // namespace vitrine
