#pragma once

#include "techniques/displacement/relief.hpp"

/// The garden's reliefs, in metres.
namespace vitrine::displacement::garden {

// stonework.cpp
[[nodiscard]] Relief cobbles();
[[nodiscard]] Relief rubbleWall();
// rosette.cpp
[[nodiscard]] Relief rosette();
// inscription.cpp
[[nodiscard]] Relief inscription();
// grille.cpp
[[nodiscard]] Relief grille();

/// The height of a half-round moulding of that radius, from 1 on its axis to 0 at its edge and beyond.
[[nodiscard]] inline float dome(float fromAxis, float radius) {
    return std::sqrt(std::max(1.0F - ((fromAxis * fromAxis) / (radius * radius)), 0.0F));
}

} // namespace vitrine::displacement::garden
