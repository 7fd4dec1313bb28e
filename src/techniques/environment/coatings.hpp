#pragma once

#include "core/image.hpp"

#include <functional>

namespace vitrine::environment {

/// What a smooth opaque surface reflects, by the cosine of the eye and by how thick its film is there, from 0 to 1.
using Coating = std::function<glm::vec3(float cosine, float filmFraction)>;

enum class Metal { Aluminium, Silver, Gold, Copper };
enum class FresnelFormula { Exact, Schlick, Lazanyi };

/// For unpolarised light, where the index of refraction is `index` + i `extinction`.
[[nodiscard]] float conductorFresnel(float index, float extinction, float cosine, FresnelFormula formula);
[[nodiscard]] Coating polishedMetal(Metal metal, FresnelFormula formula);

/// A clear layer between two clear media.
struct Film {
    float nanometres = 420.0F;
    float index = 2.4F;
    float baseIndex = 1.5F;
    float outerIndex = 1.0F;

    bool operator==(const Film&) const = default;
};

/// Airy's sum of all the bounces inside the film, for unpolarised light.
[[nodiscard]] float filmReflectance(const Film& film, float cosine, float wavelength);

/// A film on a base that absorbs all that enters it. Its thickness varies by `variation` times its mean to either
/// side. Without `spectral`, one wavelength stands for each of red, green and blue.
[[nodiscard]] Coating filmOnBlack(const Film& film, float variation, bool spectral);

/// Four channels, over the cosine and, upwards, the film's fraction. Both run from 0 to 1 between the outer texels.
[[nodiscard]] FloatImage tabulate(const Coating& coating);

} // namespace vitrine::environment
