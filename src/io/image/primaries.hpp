#pragma once

#include "core/image.hpp"

namespace vitrine::io {

/// A linear RGB space, as CIE 1931 chromaticities. The default is that of sRGB.
struct Primaries {
    glm::dvec2 red{0.64, 0.33};
    glm::dvec2 green{0.30, 0.60};
    glm::dvec2 blue{0.15, 0.06};
    glm::dvec2 white{0.3127, 0.3290};
};

/// Of three channels. The white is adapted by the Bradford transform (Lam 1985), and a colour beyond sRGB is left with
/// a negative channel. Throws InputError if the primaries span no space.
void convertToSrgb(FloatImage& light, const Primaries& from);

} // namespace vitrine::io
