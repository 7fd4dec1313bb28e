#include "scenes/environment-lighting/bsdfs.hpp"

#include "core/color.hpp"
#include "techniques/environment/bilinear.hpp"
#include "techniques/environment/shader_maths.hpp"

namespace vitrine::environment {
namespace {

/// A look at one point.
class RoughSurface {
public:
    RoughSurface(const RoughLook& look, const reference::SurfacePoint& point)
        : point_(point), lobe_(static_cast<int>(look.lobe)) {
        const RoughLook::Microfacets finish =
            look.finish.value_or(RoughLook::Microfacets{point.roughness, point.metallic});
        const float roughness = std::clamp(finish.roughness, shader::LEAST_ROUGHNESS, 1.0F);
        const glm::vec2 place = shader::reflectancePlace(glm::dot(point.normal, point.toEye), roughness);
        const glm::vec2 integral = bilinear<2>(reflectanceTables(), place * (reflectanceTableSide - 1.0F) +
                                                                        glm::vec2(0, lobe_ * reflectanceTableSide));
        alpha_ = roughness * roughness;
        response_ =
            shader::respond(lobe_, look.color.value_or(point.color), finish.metallic, integral, look.conserveEnergy);
        const float specular = luminance(response_.specular);
        lobeChance_ = std::clamp(specular / std::max(specular + luminance(response_.diffuse), 1e-6F), 0.15F, 0.97F);
    }

    [[nodiscard]] glm::vec3 reflected(glm::vec3 toLight) const {
        const glm::vec2 factors = shader::lobeFactors(lobe_, alpha_, 0.0F, point_.normal, point_.toEye, toLight);
        return response_.headOn * factors.x + response_.grazing * factors.y + response_.diffuse * lambert(toLight);
    }

    [[nodiscard]] float density(glm::vec3 toLight) const {
        return glm::mix(lambert(toLight), shader::lobeDensity(lobe_, alpha_, point_.normal, point_.toEye, toLight),
                        lobeChance_);
    }

    [[nodiscard]] glm::vec3 sample(glm::vec3 unit) const {
        const glm::mat3 toWorld = basisAround(point_.normal);
        return toWorld * (unit.z < lobeChance_ ? shader::sampleLobe(lobe_, alpha_, point_.toEye * toWorld, unit)
                                               : cosineHemisphere(unit));
    }

private:
    [[nodiscard]] float lambert(glm::vec3 toLight) const {
        return std::max(glm::dot(point_.normal, toLight), 0.0F) / pi;
    }

    const reference::SurfacePoint& point_;
    int lobe_;
    float alpha_ = 1.0F;
    float lobeChance_ = 0.5F;
    shader::Response response_{};
};

} // namespace

glm::vec3 RoughBsdf::reflected(const reference::SurfacePoint& point, glm::vec3 toLight) const {
    return RoughSurface(look_, point).reflected(toLight);
}

float RoughBsdf::density(const reference::SurfacePoint& point, glm::vec3 toLight) const {
    return RoughSurface(look_, point).density(toLight);
}

std::optional<reference::Scatter> RoughBsdf::scatter(const reference::SurfacePoint& point, glm::vec3 unit) const {
    const RoughSurface surface(look_, point);
    const glm::vec3 direction = surface.sample(unit);
    if (glm::dot(direction, point.normal) <= 0.0F) {
        return std::nullopt;
    }
    return reference::Scatter{direction, surface.reflected(direction) / surface.density(direction)};
}

std::optional<reference::Scatter> CoatedBsdf::scatter(const reference::SurfacePoint& point, glm::vec3 /*unit*/) const {
    return reference::Scatter{.direction = glm::reflect(-point.toEye, point.normal),
                              .weight =
                                  coating_(glm::dot(point.normal, point.toEye), shader::filmFraction(point.normal)),
                              .specular = true};
}

} // namespace vitrine::environment
