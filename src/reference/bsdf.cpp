#include "reference/bsdf.hpp"

#include "core/visible_facets.hpp"

#include <algorithm>

namespace vitrine::reference {
namespace {

float cosineTo(const SurfacePoint& point, glm::vec3 direction) {
    return std::clamp(glm::dot(point.normal, direction), 0.0F, 1.0F);
}

/// Alpha: the slope of the microfacets.
float slopeOf(const SurfacePoint& point) {
    const float roughness = std::max(point.roughness, 0.08F);
    return roughness * roughness;
}

float ggxDistribution(float alpha2, float cosHalfway) {
    const float root = (cosHalfway * cosHalfway * (alpha2 - 1.0F)) + 1.0F;
    return alpha2 / (pi * root * root);
}

float smithRoot(float alpha2, float cosine) {
    return std::sqrt(glm::mix(cosine * cosine, 1.0F, alpha2));
}

float chanceOfGloss(const SurfacePoint& point) {
    return glm::mix(0.25F, 1.0F, point.metallic);
}

} // namespace

glm::vec3 DiffuseBsdf::reflected(const SurfacePoint& point, glm::vec3 toLight) const {
    return point.color * density(point, toLight);
}

float DiffuseBsdf::density(const SurfacePoint& point, glm::vec3 toLight) const {
    return cosineTo(point, toLight) / pi;
}

std::optional<Scatter> DiffuseBsdf::scatter(const SurfacePoint& point, glm::vec3 unit) const {
    return Scatter{.direction = basisAround(point.normal) * cosineHemisphere(unit), .weight = point.color};
}

glm::vec3 StandardBsdf::reflected(const SurfacePoint& point, glm::vec3 toLight) const {
    const float cosLight = cosineTo(point, toLight);
    if (cosLight <= 0.0F) {
        return {};
    }
    const float cosEye = std::max(cosineTo(point, point.toEye), 1e-3F);
    const glm::vec3 halfway = glm::normalize(point.toEye + toLight);
    const float alpha2 = slopeOf(point) * slopeOf(point);
    const float masking = 0.5F / ((cosLight * smithRoot(alpha2, cosEye)) + (cosEye * smithRoot(alpha2, cosLight)));
    const glm::vec3 fresnel =
        schlickFresnel(glm::mix(glm::vec3(0.04F), point.color, point.metallic), glm::dot(point.toEye, halfway));
    return cosLight * (point.color * (1.0F - point.metallic) * (1.0F - fresnel) / pi +
                       ggxDistribution(alpha2, cosineTo(point, halfway)) * masking * fresnel);
}

float StandardBsdf::density(const SurfacePoint& point, glm::vec3 toLight) const {
    const float cosLight = cosineTo(point, toLight);
    if (cosLight <= 0.0F) {
        return 0.0F;
    }
    const float cosEye = cosineTo(point, point.toEye);
    const float alpha2 = slopeOf(point) * slopeOf(point);
    const float gloss = ggxDistribution(alpha2, cosineTo(point, glm::normalize(point.toEye + toLight))) /
                        (2.0F * (cosEye + smithRoot(alpha2, cosEye)));
    return glm::mix(cosLight / pi, gloss, chanceOfGloss(point));
}

std::optional<Scatter> StandardBsdf::scatter(const SurfacePoint& point, glm::vec3 unit) const {
    const glm::mat3 basis = basisAround(point.normal);
    const glm::vec3 direction =
        unit.z < chanceOfGloss(point)
            ? glm::reflect(-point.toEye, basis * visibleFacet(point.toEye * basis, slopeOf(point), unit))
            : basis * cosineHemisphere(unit);
    const float chosen = density(point, direction);
    if (chosen > 0.0F) {
        return Scatter{.direction = direction, .weight = reflected(point, direction) / chosen};
    }
    return std::nullopt;
}

std::optional<Scatter> MirrorBsdf::scatter(const SurfacePoint& point, glm::vec3 /*unit*/) const {
    return Scatter{.direction = glm::reflect(-point.toEye, point.normal),
                   .weight = schlickFresnel(point.color, cosineTo(point, point.toEye)),
                   .specular = true};
}

std::optional<Scatter> GlassBsdf::scatter(const SurfacePoint& point, glm::vec3 unit) const {
    // Radiance grows by the square of the index on the way in and shrinks by it on the way out, so both are left out.
    const float index = point.front ? index_[point.channel] : 1.0F / index_[point.channel];
    const glm::vec3 through = glm::refract(-point.toEye, point.normal, 1.0F / index);
    const bool reflects = unit.z < dielectricFresnel(index, cosineTo(point, point.toEye)) || through == glm::vec3(0.0F);
    return Scatter{.direction = reflects ? glm::reflect(-point.toEye, point.normal) : through,
                   .weight = point.front ? glm::vec3(1.0F) : glm::exp(-absorption_ * point.travelled),
                   .specular = true,
                   .dispersed = index_ != glm::vec3(index_.x)};
}

} // namespace vitrine::reference
