#include "content/procedural/patterns.hpp"
#include "content/town/plan.hpp"
#include "core/content_cache.hpp"
#include "core/noise.hpp"

namespace vitrine::town {
namespace {

using procedural::Texel;

Texel facadePattern(glm::vec2 uv) {
    const glm::vec2 fromWindow = glm::abs(uv - glm::vec2(0.5F, 0.48F));
    glm::vec3 color = glm::vec3(0.95F, 0.93F, 0.9F) * (0.88F + 0.14F * fractalNoise(uv, {3, 3}, 4, 201));
    if (fromWindow.y < 0.21F && fromWindow.x < 0.11F) {
        color = fromWindow.x < 0.008F ? glm::vec3(0.6F) : glm::vec3(0.15F, 0.17F, 0.21F);
    } else if (fromWindow.y < 0.21F && fromWindow.x < 0.21F) {
        color = glm::vec3(0.36F, 0.46F, 0.44F) * (0.9F + 0.1F * std::sin(40.0F * tau * uv.y));
    } else if (fromWindow.y < 0.245F && fromWindow.x < 0.15F) {
        color = glm::vec3(1.0F);
    }
    return {.color = color, .roughness = 0.9F};
}

Texel roofPattern(glm::vec2 uv) {
    const glm::vec2 tiles = uv * glm::vec2(20.0F, 12.0F);
    const float firing = unitFloat(hashBits(static_cast<int>(tiles.x), static_cast<int>(tiles.y), 211));
    const glm::vec3 clay = glm::mix(glm::vec3(0.7F, 0.37F, 0.24F), glm::vec3(0.86F, 0.56F, 0.36F), firing);
    const float barrel = 0.62F + (0.42F * std::sin(pi * glm::fract(tiles.x)));
    const float weathered = glm::smoothstep(0.45F, 0.85F, fractalNoise(uv, {3, 3}, 4, 212));
    return {.color = glm::mix(clay, glm::vec3(0.55F, 0.48F, 0.38F), 0.6F * weathered) * barrel};
}

Texel landPattern(glm::vec2 uv) {
    const glm::vec2 place = townCenter + landRadius * glm::vec2(2.0F * uv.x - 1.0F, 1.0F - 2.0F * uv.y);
    const float wander = fractalNoise(uv, {9, 9}, 3, 221);
    const glm::ivec2 field(36.0F * glm::vec2(uv.x + (0.4F * uv.y), uv.y + 1.0F - (0.3F * uv.x)) + 2.0F * wander);
    const float crop = unitFloat(hashBits(field.x, field.y, 222));
    const glm::vec3 fields = glm::mix(glm::vec3(0.33F, 0.43F, 0.19F), glm::vec3(0.68F, 0.61F, 0.33F), crop * crop);
    const float woods = glm::smoothstep(0.5F, 0.58F, fractalNoise(uv, {14, 14}, 4, 223));
    const glm::vec3 country = glm::mix(fields, glm::vec3(0.2F, 0.3F, 0.16F), woods);
    return {.color = glm::mix(country, glm::vec3(0.6F, 0.56F, 0.47F), builtUp(place)), .roughness = 1.0F};
}

Texel crownPattern(glm::vec2 uv) {
    const float clumps = glm::smoothstep(0.25F, 0.75F, fractalNoise(uv, {9, 9}, 3, 231));
    return {.color = glm::mix(glm::vec3(0.16F, 0.26F, 0.11F), glm::vec3(0.42F, 0.53F, 0.22F), clumps),
            .roughness = 1.0F};
}

/// Pale and even, so that the shadows on it are what the eye sees.
Texel flagstonePattern(glm::vec2 uv) {
    Texel texel = procedural::patterns::paving(uv);
    texel.color = glm::mix(texel.color, glm::vec3(0.8F, 0.73F, 0.62F), 0.5F);
    texel.roughness = 0.85F;
    return texel;
}

TiledMaterial withoutRelief(TiledMaterial finish, std::string name) {
    finish.material.name = std::move(name);
    finish.material.normalMap = nullptr;
    return finish;
}

Materials bakeFinishes() {
    Materials baked{.facade = procedural::bake({"facade", 128, storey, false}, facadePattern),
                    .roof = procedural::bake({"roof", 256, 5.0F, false}, roofPattern),
                    .land = procedural::bake({"land", 512, 1.0F, false}, landPattern),
                    .crown = procedural::bake({"crown", 128, 5.0F, false}, crownPattern),
                    .flagstones = procedural::bake({"flagstones", 768, 4.0F, false}, flagstonePattern),
                    .rampart = withoutRelief(palette().ashlar, "rampart"),
                    .stucco = withoutRelief(palette().plaster, "stucco"),
                    .fabric = {.material = {.name = "fabric", .baseColor = glm::vec3(1.0F), .translucency = 0.67F}}};
    baked.roof.material.twoSided = true;
    return baked;
}

} // namespace

const Materials& finishes() {
    return *contentCache().get("town materials", bakeFinishes);
}

} // namespace vitrine::town
