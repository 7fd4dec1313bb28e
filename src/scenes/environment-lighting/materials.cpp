#include "scenes/environment-lighting/materials.hpp"

#include "content/gallery/terrace.hpp"

namespace vitrine::environment {
namespace {

Look lookOf(SubjectMaterial material, const MaterialSettings& settings) {
    RoughLook rough{.conserveEnergy = settings.conserveEnergy,
                    .color = settings.white ? std::optional(glm::vec3(1.0F)) : std::nullopt};
    const auto lacquer = [&](Lobe lobe) {
        rough.lobe = lobe;
        rough.finish = {roughnessOfGloss(settings.gloss), settings.metallic ? 1.0F : 0.0F};
        return rough;
    };
    switch (material) {
    case SubjectMaterial::Own:
        break;
    case SubjectMaterial::Diffuse:
        rough.color = rough.color.value_or(glm::vec3(0.75F));
        rough.finish = {1.0F, 0.0F};
        break;
    case SubjectMaterial::Phong:
        return lacquer(Lobe::Phong);
    case SubjectMaterial::BlinnPhong:
        return lacquer(Lobe::BlinnPhong);
    case SubjectMaterial::Normalised:
        return lacquer(Lobe::Normalised);
    case SubjectMaterial::Ggx:
        return lacquer(Lobe::Ggx);
    case SubjectMaterial::Mirror:
        return CoatedLook(polishedMetal(settings.metal, settings.fresnel));
    case SubjectMaterial::Glass:
        return GlassLook{settings.glassIndex, settings.refractsTwice};
    case SubjectMaterial::Film:
        return CoatedLook(filmOnBlack(settings.film, settings.filmVariation, settings.spectral));
    }
    return rough;
}

} // namespace

Looks looksFor(const MaterialSettings& settings, bool terrace) {
    if (!terrace) {
        return {.other = lookOf(settings.subject, settings)};
    }
    Looks looks{.other = lookOf(SubjectMaterial::Own, settings)};
    for (const auto& [name, material] :
         {std::pair(statueMaterial, settings.subject), std::pair(ball::phong, SubjectMaterial::Phong),
          std::pair(ball::blinnPhong, SubjectMaterial::BlinnPhong),
          std::pair(ball::normalised, SubjectMaterial::Normalised), std::pair(ball::ggx, SubjectMaterial::Ggx),
          std::pair(ball::mirror, SubjectMaterial::Mirror), std::pair(ball::film, SubjectMaterial::Film)}) {
        looks.byName.emplace(name, lookOf(material, settings));
    }
    looks.byName.emplace(ball::glass, GlassLook{settings.glassIndex, settings.refractsTwice, ballRadius});
    return looks;
}

} // namespace vitrine::environment
