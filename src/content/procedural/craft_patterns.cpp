#include "content/procedural/patterns.hpp"
#include "core/noise.hpp"

namespace vitrine::procedural::patterns {

Texel clay(glm::vec2 uv) {
    const float bloom = fractalNoise(uv, {5, 5}, 6, 101);
    const float throwingLines = fractalNoise(uv, {2, 48}, 2, 108);
    const glm::vec3 fired = glm::vec3(0.76F, 0.45F, 0.29F) * (0.88F + 0.2F * throwingLines);
    return {.color = glm::mix(fired, glm::vec3(0.82F, 0.73F, 0.62F), 0.7F * glm::smoothstep(0.48F, 0.8F, bloom)),
            .height = (0.002F * throwingLines) + (0.004F * bloom),
            .roughness = 0.7F};
}

Texel wood(glm::vec2 uv) {
    constexpr float planks = 7.0F;
    const float plank = unitFloat(hashBits(static_cast<std::uint32_t>(uv.x * planks)));
    const float gap = glm::smoothstep(0.44F, 0.5F, std::abs(glm::fract(uv.x * planks) - 0.5F));
    const float grain = fractalNoise({uv.x, uv.y + plank}, {50, 3}, 3, 111);
    return {.color = glm::vec3(0.84F, 0.8F, 0.76F) * (0.7F + 0.34F * grain + 0.14F * plank) * (1.0F - 0.55F * gap),
            .height = (0.002F * grain) - (0.005F * gap),
            .roughness = 0.6F};
}

Texel bronze(glm::vec2 uv) {
    const float patina = glm::smoothstep(0.5F, 0.75F, fractalNoise(uv, {4, 4}, 5, 121));
    return {.color = glm::mix(glm::vec3(0.8F, 0.6F, 0.34F), glm::vec3(0.36F, 0.5F, 0.44F), patina),
            .height = 0.0015F * tiledNoise(uv, {22, 22}, 127),
            .roughness = glm::mix(0.34F, 0.7F, patina)};
}

Texel cloth(glm::vec2 uv) {
    // One hanging: a dark field with a lattice of lozenges, inside a pale double border.
    const glm::vec2 toEdge = glm::min(uv, 1.0F - uv) * glm::vec2(1.0F, 2.0F);
    const float edge = std::min(toEdge.x, toEdge.y);
    const float border = std::min(std::abs(edge - 0.065F) - 0.025F, std::abs(edge - 0.125F) - 0.008F);
    const glm::vec2 cell = glm::abs(glm::fract(uv * glm::vec2(5.0F, 8.0F)) - 0.5F);
    const float lozenge = edge > 0.15F ? 1.0F - glm::smoothstep(0.03F, 0.07F, std::abs(cell.x + cell.y - 0.3F)) : 0.0F;
    const float thread = std::max(1.0F - glm::smoothstep(-0.004F, 0.004F, border), 0.35F * lozenge);
    return {.color =
                glm::mix(glm::vec3(0.72F), glm::vec3(1.0F), thread) * (0.9F + 0.1F * tiledNoise(uv, {90, 20}, 131)),
            .roughness = 0.95F};
}

} // namespace vitrine::procedural::patterns
