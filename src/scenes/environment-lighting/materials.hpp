#pragma once

#include "techniques/environment/looks.hpp"

namespace vitrine::environment {

/// What the statue, or the user's model, is made of.
enum class SubjectMaterial { Own, Diffuse, Phong, BlinnPhong, Normalised, Ggx, Mirror, Glass, Film };

struct MaterialSettings {
    SubjectMaterial subject = SubjectMaterial::Own;
    float gloss = 0.7F;
    bool metallic = false;
    bool white = false;
    bool conserveEnergy = true;
    Metal metal = Metal::Aluminium;
    FresnelFormula fresnel = FresnelFormula::Exact;
    float glassIndex = 1.5F;
    bool refractsTwice = true;
    Film film;
    float filmVariation = 0.6F;
    bool spectral = true;

    bool operator==(const MaterialSettings&) const = default;
};

/// For the terrace, or else for a model that is all subject.
[[nodiscard]] Looks looksFor(const MaterialSettings& settings, bool terrace);

} // namespace vitrine::environment
