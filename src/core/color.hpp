#pragma once

#include <glm/glm.hpp>

namespace vitrine {

[[nodiscard]] inline float luminance(glm::vec3 linear) {
    return glm::dot(linear, {0.2126F, 0.7152F, 0.0722F});
}

[[nodiscard]] inline float srgbToLinear(float level) {
    return level <= 0.04045F ? level / 12.92F : glm::pow((level + 0.055F) / 1.055F, 2.4F);
}

[[nodiscard]] inline float linearToSrgb(float light) {
    return light <= 0.0031308F ? light * 12.92F : (1.055F * glm::pow(light, 1.0F / 2.4F)) - 0.055F;
}

/// The colour of an error heat map at 0..1, ready for display. Lightness rises throughout, so it reads in grey too.
[[nodiscard]] inline glm::vec3 heatColor(float level) {
    const float t = glm::clamp(level, 0.0F, 1.0F);
    const float blueBump = 0.45F * glm::smoothstep(0.0F, 0.22F, t) * (1.0F - glm::smoothstep(0.25F, 0.7F, t));
    return {glm::smoothstep(0.0F, 0.72F, t), glm::smoothstep(0.28F, 1.05F, t),
            0.04F + blueBump + (0.7F * glm::smoothstep(0.8F, 1.0F, t))};
}

} // namespace vitrine
