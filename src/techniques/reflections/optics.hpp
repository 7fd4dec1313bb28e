#pragma once

#include <glm/glm.hpp>

namespace vitrine::reflections {

/// What a shiny thing is made of. Each vector is for red, green and blue: about 650, 550 and 450 nm.
struct Substance {
    glm::vec3 index{1.0F};
    glm::vec3 extinction{0.0F}; ///< The imaginary part of a metal's index. Glass has none.
    glm::vec3 absorption{0.0F}; ///< Of glass, for each unit of length inside.

    [[nodiscard]] bool isGlass() const { return extinction == glm::vec3(0.0F); }
    /// How many rays it takes to refract all three colours.
    [[nodiscard]] int channels() const { return isGlass() && index != glm::vec3(index.g) ? 3 : 1; }

    bool operator==(const Substance&) const = default;
};

inline const Substance gold{.index = {0.16F, 0.4F, 1.4F}, .extinction = {3.6F, 2.45F, 1.9F}};
inline const Substance silver{.index = {0.15F, 0.13F, 0.14F}, .extinction = {4.1F, 3.3F, 2.5F}};
inline const Substance copper{.index = {0.24F, 1.0F, 1.25F}, .extinction = {3.6F, 2.6F, 2.4F}};

/// `index` is for green. By Cauchy's law, blue's exceeds red's by `dispersion` times (index - 1).
[[nodiscard]] Substance glass(float index, float dispersion, glm::vec3 absorption = {});

/// The fraction of unpolarised light from the air that a substance reflects, by Fresnel's equations.
[[nodiscard]] glm::vec3 reflectance(const Substance& substance, float cosine);

} // namespace vitrine::reflections
