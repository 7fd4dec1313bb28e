#pragma once

#include <glm/glm.hpp>

namespace vitrine {

/// Which of a file's axes points up.
enum class UpAxis { Y, Z, MinusY, MinusZ };

/// The turn about X that brings that axis to +Y.
[[nodiscard]] inline glm::mat3 uprightFrom(UpAxis up) {
    const float sign = up == UpAxis::Y || up == UpAxis::Z ? 1.0F : -1.0F;
    const glm::vec3 y(0.0F, sign, 0.0F);
    const glm::vec3 z(0.0F, 0.0F, sign);
    return up == UpAxis::Y || up == UpAxis::MinusY ? glm::mat3({1, 0, 0}, y, z) : glm::mat3({1, 0, 0}, -z, y);
}

} // namespace vitrine
