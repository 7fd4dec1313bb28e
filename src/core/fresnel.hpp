#pragma once

#include <glm/glm.hpp>

namespace vitrine {

/// These two are the twins of shaders/common/fresnel.glsl.
[[nodiscard]] glm::vec3 schlickFresnel(glm::vec3 headOn, float cosine);
/// `index` is that of the far side over that of the near side. Total internal reflection gives 1.
[[nodiscard]] float dielectricFresnel(float index, float cosine);

/// From the air onto a substance whose index has an imaginary part, for unpolarised light.
[[nodiscard]] float conductorFresnel(float index, float extinction, float cosine);

} // namespace vitrine
