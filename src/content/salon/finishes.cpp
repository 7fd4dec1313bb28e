#include "content/salon/finishes.hpp"

#include "content/procedural/baker.hpp"
#include "core/noise.hpp"

namespace vitrine::reflections::salon {
namespace {

using procedural::Texel;

/// Veined octagons, with a dark lozenge where four meet.
Texel marblePattern(glm::vec2 uv) {
    const glm::ivec2 slab(2.0F * uv);
    const glm::vec2 cut(unitFloat(hashBits(slab.x, slab.y, 1)), unitFloat(hashBits(slab.x, slab.y, 2)));
    const float cloud = fractalNoise(uv + cut, {5, 5}, 6, 201);
    const bool light = (slab.x + slab.y) % 2 == 0;
    const float slant = light ? uv.x + uv.y : uv.x - uv.y;
    const float vein = 1.0F - glm::smoothstep(0.0F, 0.5F, std::abs(std::sin((11.0F * slant) + (6.0F * cloud))));
    const glm::vec2 toEdge = 0.5F - glm::abs(glm::fract(2.0F * uv) - 0.5F);
    const float outsideLozenge = toEdge.x + toEdge.y - 0.15F;

    const glm::vec3 pale =
        (0.94F + 0.12F * cut.x) * (light ? glm::vec3(0.43F, 0.42F, 0.42F) : glm::vec3(0.35F, 0.385F, 0.42F));
    const glm::vec3 stone = pale * (0.88F + 0.22F * cloud) * (1.0F - 0.2F * vein * cloud);
    const glm::vec3 dark = glm::vec3(0.08F, 0.12F, 0.13F) * (0.6F + cloud + 0.5F * vein);
    const float joint = 1.0F - glm::smoothstep(0.002F, 0.008F, std::min(toEdge.x, toEdge.y));
    return {.color = glm::mix(dark, stone * (1.0F - 0.45F * joint), glm::smoothstep(-0.004F, 0.004F, outsideLozenge))};
}

/// A lattice of waves with a rosette in each cell.
Texel damaskPattern(glm::vec2 uv) {
    const float wave = std::cos(tau * uv.x) + (0.85F * std::cos(tau * uv.y));
    const glm::vec2 fromRosette = glm::fract(uv + (wave > 0.0F ? 0.5F : 0.0F)) - 0.5F;
    const float petals = 0.15F + (0.05F * std::cos(8.0F * std::atan2(fromRosette.y, fromRosette.x)));
    const float figure = std::max(1.0F - glm::smoothstep(0.1F, 0.2F, std::abs(wave)),
                                  1.0F - glm::smoothstep(-0.01F, 0.01F, glm::length(fromRosette) - petals));
    return {.color = glm::vec3(0.74F + (0.2F * figure) + (0.06F * tiledNoise(uv, {48, 6}, 211)))};
}

/// Ridges that fade into a sunset.
Texel landscapePattern(glm::vec2 uv) {
    const float glow = std::exp(-4.0F * glm::distance(uv, {0.62F, 0.55F}));
    glm::vec3 color = glm::mix(glm::vec3(0.98F, 0.62F, 0.32F), glm::vec3(0.3F, 0.42F, 0.62F),
                               glm::smoothstep(0.35F, 0.8F, uv.y * (0.5F + fractalNoise(uv, {3, 9}, 4, 221))));
    color = glm::mix(color, glm::vec3(1.0F, 0.97F, 0.8F), glow);
    for (std::uint32_t ridge = 0; ridge < 4; ++ridge) {
        const float nearness = static_cast<float>(ridge) / 3.0F;
        if (uv.y < 0.38F - (0.36F * nearness) + (0.25F * fractalNoise({uv.x, 0.0F}, {3, 1}, 5, 230 + (7 * ridge)))) {
            color = glm::mix(glm::vec3(0.8F, 0.58F, 0.55F), glm::vec3(0.25F, 0.42F, 0.3F), nearness);
        }
    }
    return {.color = color};
}

procedural::TiledMaterial untextured(std::string name, float albedo, glm::vec3 emission) {
    return {
        .material = {.name = std::move(name), .baseColor = glm::vec3(albedo), .emission = emission, .twoSided = false}};
}

} // namespace

Materials bakeFinishes() {
    return {.marble = procedural::bake({"marble", 256, 0.8F, false}, marblePattern),
            .damask = procedural::bake({"damask", 96, 0.34F, false}, damaskPattern),
            .landscape = procedural::bake({"landscape", 128, 1.0F, false}, landscapePattern),
            .paint = untextured("paint", 1.0F, glm::vec3(0.0F)),
            .dusk = untextured("dusk", 0.0F, {2.2F, 3.6F, 6.0F}),
            .lamp = untextured("lamp", 0.0F, {12.0F, 8.5F, 4.6F})};
}

} // namespace vitrine::reflections::salon
