#pragma once

#include "core/height_field.hpp"

#include <limits>
#include <optional>

namespace vitrine {

/// A ray in a field's own units: cells across it, and fractions of the relief up.
struct FieldRay {
    glm::dvec2 start{0.0};
    glm::dvec2 step{0.0};
    double startHeight = 0.0;
    double climb = 0.0;
};

/// After how many steps, between `near` and `far`, the ray first meets either side of the bilinear surface. It is led
/// down the pyramid of extremes (Tevs, Ihrke and Seidel 2008).
[[nodiscard]] std::optional<double> intersectField(const HeightField& field, const FieldRay& ray, double near = 0.0,
                                                   double far = std::numeric_limits<double>::max());

} // namespace vitrine
