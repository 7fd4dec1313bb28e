#include "content/procedural/patterns.hpp"
#include "core/noise.hpp"

namespace vitrine::procedural::patterns {

Texel leaves(glm::vec2 uv) {
    // A sprig. Empty texels are leaf-coloured too, so that filtering brings in no fringe.
    const glm::vec3 green(0.36F, 0.5F, 0.2F);
    Texel texel{
        .color = green, .roughness = 0.5F, .coverage = std::abs(uv.x - 0.5F) < 0.012F && uv.y < 0.7F ? 1.0F : 0.0F};
    constexpr int count = 7;
    for (int leaf = 0; leaf < count; ++leaf) {
        Random random(static_cast<std::uint32_t>(leaf) + 140);
        const float side = leaf % 2 == 0 ? 1.0F : -1.0F;
        const float rise = static_cast<float>(leaf) / (count - 1);
        const float angle = leaf == count - 1 ? 0.0F : side * (1.25F - 0.65F * rise);
        const glm::vec2 axis(std::sin(angle), std::cos(angle));
        const glm::vec2 local =
            (uv - glm::vec2(0.5F, 0.06F + (0.5F * rise))) / random.between(0.4F, 0.43F + (0.06F * (1.0F - rise)));
        const float along = glm::dot(local, axis);
        const float across = (local.x * axis.y) - (local.y * axis.x);
        if (along > 0.0F && along < 1.0F && std::abs(across) < 0.23F * std::sin(pi * along)) {
            const float fold = across > 0.0F ? 1.08F : 0.92F;
            const float midrib = std::abs(across) < 0.018F ? 1.22F : 1.0F;
            texel.color =
                green * fold * midrib * glm::vec3(random.between(0.85F, 1.2F), random.between(0.92F, 1.1F), 1.0F);
            texel.coverage = 1.0F;
        }
    }
    return texel;
}

Texel blossom(glm::vec2 uv) {
    Texel texel{.color = glm::vec3(0.92F), .roughness = 0.8F, .coverage = 0.0F};
    for (int flower = 0; flower < 11; ++flower) {
        // A sunflower spiral spreads the heads evenly over a disc.
        const auto index = static_cast<float>(flower);
        const float turn = 2.39996F * index;
        const glm::vec2 local =
            uv - 0.5F - 0.108F * std::sqrt(index + 0.3F) * glm::vec2(std::cos(turn), std::sin(turn));
        const float radius = glm::length(local) / 0.115F;
        if (radius < 1.0F && radius < 0.78F + 0.22F * std::cos((5.0F * std::atan2(local.y, local.x)) + turn)) {
            texel.color = glm::vec3(0.66F + (0.34F * radius));
            texel.coverage = 1.0F;
        }
    }
    return texel;
}

Texel water(glm::vec2 uv) {
    const float ripple = fractalNoise(uv, {7, 7}, 2, 151);
    return {.color = glm::mix(glm::vec3(0.1F, 0.34F, 0.36F), glm::vec3(0.2F, 0.48F, 0.47F), ripple),
            .height = 0.022F * ripple,
            .roughness = 0.08F};
}

} // namespace vitrine::procedural::patterns
