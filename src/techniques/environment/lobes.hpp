#pragma once

#include "core/image.hpp"

#include <optional>

namespace vitrine::environment {

/// In the order of shaders/environment-lighting/lobes.glsl, which holds their formulas.
enum class Lobe { Phong, BlinnPhong, Normalised, Ggx };

inline constexpr int reflectanceTableSide = 32;

/// For each lobe, the fraction of a uniform environment that it reflects, as the factors of its head-on and its grazing
/// reflectance (Karis 2013). They are square tables over angle and roughness, stacked from the bottom up.
[[nodiscard]] const FloatImage& reflectanceTables();

/// The roughness at which a lobe has Schueler's gloss, whose exponent is 2^(12 gloss).
[[nodiscard]] float roughnessOfGloss(float gloss);

/// A lobe over a diffuse base, with what it changes of the material that it is put on.
struct RoughLook {
    struct Microfacets {
        float roughness = 0.5F;
        float metallic = 0.0F;
    };

    Lobe lobe = Lobe::Ggx;
    bool conserveEnergy = true;
    std::optional<glm::vec3> color;
    std::optional<Microfacets> finish;
};

} // namespace vitrine::environment
