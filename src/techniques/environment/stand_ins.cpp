#include "techniques/environment/stand_ins.hpp"

#include <array>

namespace vitrine::environment {
namespace {

/// Its diffuse reflectance, and its specular one with its roughness.
std::pair<glm::vec3, glm::vec4> meanReflectance(const Material& material, const Look& look) {
    if (const auto* rough = std::get_if<RoughLook>(&look)) {
        const auto [roughness, metallic] =
            rough->finish.value_or(RoughLook::Microfacets{material.roughness, material.metallic});
        const glm::vec3 color = rough->color.value_or(material.baseColor);
        // Some of a ball is always seen at a slant, where it reflects more than 4%.
        return {color * (1.0F - metallic) * 0.94F, {glm::mix(glm::vec3(0.06F), color, metallic), roughness}};
    }
    if (const auto* coated = std::get_if<CoatedLook>(&look)) {
        return {glm::vec3(0.0F), {coated->coating(0.7F, 0.5F), 0.1F}};
    }
    return {glm::vec3(0.0F), {0.6F, 0.6F, 0.6F, 0.6F}}; // Glass shows a little of everything.
}

float sunlitFraction(const StandIn& ball, std::span<const StandIn> all, glm::vec3 towardSun) {
    float fraction = 1.0F;
    for (const StandIn& other : all) {
        if (const glm::vec3 apart = other.center - ball.center; glm::dot(apart, towardSun) > 0.0F) {
            const float covered = std::min(other.radius * other.radius / (ball.radius * ball.radius), 1.0F);
            const float miss = glm::length(glm::cross(apart, towardSun));
            fraction *= glm::mix(1.0F - covered, 1.0F, glm::smoothstep(0.0F, ball.radius + other.radius, miss));
        }
    }
    return fraction;
}

} // namespace

glsl::StandInUniforms neighboursOf(const Material& material, std::span<const StandIn> standIns, const Looks& looks,
                                   glm::vec3 towardSun) {
    const auto own = std::ranges::find(standIns, &material, &StandIn::material);
    if (own == standIns.end()) {
        return {};
    }
    glsl::StandInUniforms uniforms{.level = own->level, .standRadius = 1.3F * own->radius};
    std::array<StandIn, sizeof(uniforms.balls) / sizeof(glm::vec4)> nearest;
    std::size_t count = 0;
    const auto gap = [own](const StandIn& other) { return glm::distance(other.center, own->center) - other.radius; };
    for (const StandIn& other :
         std::span(nearest.begin(), std::ranges::partial_sort_copy(standIns, nearest, {}, gap, gap).out)) {
        // What it stands on is in the floor map.
        if (other.material != &material && other.center.y > own->level) {
            const Look& look = looks.of(*other.material);
            const auto [diffuse, specular] = meanReflectance(*other.material, look);
            const bool opaque = !std::holds_alternative<GlassLook>(look);
            uniforms.balls[count] = {other.center, other.radius};
            uniforms.diffuse[count] = {diffuse, opaque ? sunlitFraction(other, standIns, towardSun) : 0.0F};
            uniforms.specular[count++] = specular;
        }
    }
    return uniforms;
}

} // namespace vitrine::environment
