#include "content/town/plan.hpp"
#include "core/noise.hpp"

namespace vitrine::town {
namespace {

float mound(glm::vec2 place, glm::vec2 summit, float radius) {
    const glm::vec2 away = (place - summit) / radius;
    return std::exp(-glm::dot(away, away));
}

glm::vec2 landUv(glm::vec2 place) {
    return 0.5F + 0.5F * (place - townCenter) / landRadius;
}

} // namespace

float groundLevel(glm::vec2 place) {
    constexpr float valleyFloor = -38.0F;
    const float outskirts = glm::smoothstep(560.0F, 1200.0F, glm::distance(place, townCenter));
    const float ridges = glm::smoothstep(0.15F, 0.8F, fractalNoise(landUv(place), {7, 7}, 3, 241));
    return valleyFloor + (26.0F * mound(place, {15.0F, -15.0F}, 85.0F)) + (66.0F * mound(place, citadelSite, 190.0F)) +
           (30.0F * mound(place, {-520.0F, -260.0F}, 160.0F)) + (outskirts * (35.0F + 125.0F * ridges));
}

float builtUp(glm::vec2 place) {
    const float ragged = 260.0F * (tiledNoise(landUv(place), {16, 16}, 242) - 0.5F);
    return 1.0F - glm::smoothstep(townRadius - 130.0F, townRadius, glm::distance(place, townCenter) + ragged);
}

Sculptor onGround(const Sculptor& world, glm::vec2 place) {
    return world.at({place.x, groundLevel(place), place.y});
}

void buildLand(const Sculptor& world) {
    world.sheet(finishes().land, {60, 60}, glm::vec2(1.0F), [](glm::vec2 uv) {
        const glm::vec2 place = townCenter + landRadius * glm::vec2(2.0F * uv.x - 1.0F, 1.0F - 2.0F * uv.y);
        return glm::vec3(place.x, groundLevel(place), place.y);
    });
}

} // namespace vitrine::town
