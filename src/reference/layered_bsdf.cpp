#include "reference/layered_bsdf.hpp"

#include "core/visible_facets.hpp"
#include "gpu/layer_maths.hpp"

#include <array>
#include <numeric>

namespace vitrine::reference {
namespace {

layer_maths::Layers layersOf(const SurfacePoint& point) {
    const PointLayers& layers = point.layers;
    return {layers.dielectric,      layers.specular,   layers.clearcoat,      layers.clearcoatRoughness,
            layers.clearcoatNormal, layers.sheenColor, layers.sheenRoughness, layers.transmission};
}

/// The lobes at one point, each with the chance that a path follows it.
class LayeredSurface {
public:
    LayeredSurface(const SurfacePoint& point, std::optional<glm::vec3> color)
        : stack_(layer_maths::stackLayers(layersOf(point), color.value_or(point.color), point.metallic, point.roughness,
                                          point.normal, point.toEye)) {
        using layer_maths::strongestOf;
        chances_ = {stack_.coat, strongestOf(stack_.sheen), strongestOf(stack_.specular), strongestOf(stack_.diffuse),
                    isClear() ? 0.0F : strongestOf(stack_.transmitted)};
        // The root favours faint lobes, which are sharp and may meet a light far brighter than the mean.
        for (float& chance : chances_) {
            chance = std::sqrt(std::max(chance, 0.0F));
        }
        const float total = std::max(std::accumulate(chances_.begin(), chances_.end(), 0.0F), 1e-20F);
        for (float& chance : chances_) {
            chance /= total;
        }
    }

    [[nodiscard]] glm::vec3 reflected(glm::vec3 toLight) const {
        return layer_maths::reflectedByLayers(stack_, toLight, 0.0F);
    }

    [[nodiscard]] glm::vec3 transmitted(glm::vec3 toLight) const {
        return isClear() ? glm::vec3(0.0F) : layer_maths::transmittedByLayers(stack_, toLight, 0.0F);
    }

    [[nodiscard]] glm::vec3 passed() const { return isClear() ? stack_.transmitted : glm::vec3(0.0F); }

    [[nodiscard]] float density(glm::vec3 toLight) const {
        const float cosine = glm::dot(stack_.normal, toLight);
        return (chanceOf(Lobe::Coat) * densityOfFacets(stack_.coatRoughness, stack_.coatNormal, toLight)) +
               (chanceOf(Lobe::Specular) * densityOfFacets(stack_.roughness, stack_.normal, toLight)) +
               (cosine > 0.0F ? (chanceOf(Lobe::Sheen) / tau) + (chanceOf(Lobe::Diffuse) * cosine / pi) : 0.0F);
    }

    [[nodiscard]] float transmittedDensity(glm::vec3 toLight) const {
        return isClear() ? 0.0F
                         : chanceOf(Lobe::Wall) * densityOfFacets(stack_.wallRoughness, stack_.normal,
                                                                  glm::reflect(toLight, stack_.normal));
    }

    [[nodiscard]] std::optional<Scatter> scatter(glm::vec3 unit) const {
        const Lobe lobe = lobeAt(unit.z);
        const bool through = lobe == Lobe::Wall;
        const glm::vec3 direction = sample(lobe, unit);
        const float chosen = through ? transmittedDensity(direction) : density(direction);
        const glm::vec3 normal = lobe == Lobe::Coat ? stack_.coatNormal : stack_.normal;
        if (chosen > 0.0F && (through || glm::dot(direction, normal) > 0.0F)) {
            return Scatter{.direction = direction,
                           .weight = (through ? transmitted(direction) : reflected(direction)) / chosen,
                           .side = through ? Scatter::Side::Far : Scatter::Side::Near};
        }
        return std::nullopt;
    }

private:
    enum class Lobe { Coat, Sheen, Specular, Diffuse, Wall };

    [[nodiscard]] bool isClear() const { return stack_.wallRoughness < layer_maths::CLEAR_ROUGHNESS; }
    [[nodiscard]] float chanceOf(Lobe lobe) const { return chances_.at(static_cast<std::size_t>(lobe)); }

    [[nodiscard]] Lobe lobeAt(float unit) const {
        Lobe found = Lobe::Diffuse;
        for (std::size_t lobe = 0; lobe < chances_.size() && unit >= 0.0F; ++lobe) {
            found = chances_.at(lobe) > 0.0F ? static_cast<Lobe>(lobe) : found;
            unit -= chances_.at(lobe);
        }
        return found;
    }

    [[nodiscard]] glm::vec3 sample(Lobe lobe, glm::vec2 unit) const {
        switch (lobe) {
        case Lobe::Coat:
            return offFacet(stack_.coatRoughness, stack_.coatNormal, unit);
        case Lobe::Sheen: // Evenly, as it is wide and strongest near the horizon.
            return basisAround(stack_.normal) *
                   glm::vec3(unitCircle(tau * unit.y) * std::sqrt(1.0F - (unit.x * unit.x)), unit.x);
        case Lobe::Specular:
            return offFacet(stack_.roughness, stack_.normal, unit);
        case Lobe::Wall:
            return glm::reflect(offFacet(stack_.wallRoughness, stack_.normal, unit), stack_.normal);
        case Lobe::Diffuse:
            break;
        }
        return basisAround(stack_.normal) * cosineHemisphere(unit);
    }

    [[nodiscard]] glm::vec3 offFacet(float roughness, glm::vec3 normal, glm::vec2 unit) const {
        const glm::mat3 basis = basisAround(normal);
        return glm::reflect(-stack_.toEye, basis * visibleFacet(stack_.toEye * basis, roughness * roughness, unit));
    }

    /// Of offFacet's directions, above the horizon.
    [[nodiscard]] float densityOfFacets(float roughness, glm::vec3 normal, glm::vec3 toLight) const {
        if (glm::dot(normal, toLight) <= 0.0F) {
            return 0.0F;
        }
        const float alpha = roughness * roughness;
        const float cosEye = std::max(glm::dot(normal, stack_.toEye), layer_maths::MOST_GRAZING);
        return layer_maths::facetDensity(alpha, normal, layer_maths::halfwayBetween(stack_.toEye, toLight)) /
               (2.0F * (cosEye + layer_maths::maskingRoot(alpha, cosEye)));
    }

    layer_maths::LayerStack stack_;
    std::array<float, 5> chances_{}; ///< By Lobe.
};

} // namespace

glm::vec3 LayeredBsdf::reflected(const SurfacePoint& point, glm::vec3 toLight) const {
    return LayeredSurface(point, color_).reflected(toLight);
}

float LayeredBsdf::density(const SurfacePoint& point, glm::vec3 toLight) const {
    return LayeredSurface(point, color_).density(toLight);
}

std::optional<Scatter> LayeredBsdf::scatter(const SurfacePoint& point, glm::vec3 unit) const {
    return LayeredSurface(point, color_).scatter(unit);
}

glm::vec3 LayeredBsdf::transmitted(const SurfacePoint& point, glm::vec3 toLight) const {
    return point.layers.transmission > 0.0F ? LayeredSurface(point, color_).transmitted(toLight) : glm::vec3(0.0F);
}

float LayeredBsdf::transmittedDensity(const SurfacePoint& point, glm::vec3 toLight) const {
    return LayeredSurface(point, color_).transmittedDensity(toLight);
}

glm::vec3 LayeredBsdf::passed(const SurfacePoint& point) const {
    return point.layers.transmission > 0.0F ? LayeredSurface(point, color_).passed() : glm::vec3(0.0F);
}

float LayeredBsdf::emittedFraction(const SurfacePoint& point) const {
    return layer_maths::underCoat(layersOf(point), point.toEye);
}

} // namespace vitrine::reference
