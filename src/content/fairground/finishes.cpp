#include "content/fairground/plan.hpp"
#include "content/procedural/baker.hpp"
#include "core/content_cache.hpp"
#include "core/noise.hpp"

namespace vitrine::fairground {
namespace {

using procedural::Texel;

Texel weatheredPlanks(glm::vec2 uv) {
    constexpr float planks = 14.0F;
    const int row = static_cast<int>(uv.x * planks);
    const float along = glm::fract(uv.y + unitFloat(hashBits(row, 1)));
    const float age = unitFloat(hashBits(row, along < 0.5F ? 2 : 3));
    const float seam = std::max(glm::smoothstep(0.42F, 0.49F, std::abs(glm::fract(uv.x * planks) - 0.5F)),
                                glm::smoothstep(0.492F, 0.499F, std::abs(glm::fract(2.0F * along) - 0.5F)));
    const float grain = fractalNoise({uv.x, along}, {110, 4}, 3, 401);
    const glm::vec3 timber = glm::mix(glm::vec3(0.66F, 0.49F, 0.33F), glm::vec3(0.62F, 0.55F, 0.46F), age);
    return {.color = timber * (0.72F + 0.42F * grain + 0.1F * age) * (1.0F - 0.7F * seam),
            .height = (0.002F * grain) - (0.005F * seam),
            .roughness = 0.62F};
}

Texel swell(glm::vec2 uv) {
    const float wave = fractalNoise(uv, {9, 16}, 4, 411);
    return {.color = glm::mix(glm::vec3(0.02F, 0.2F, 0.31F), glm::vec3(0.06F, 0.36F, 0.43F), wave),
            .height = 0.62F * wave,
            .roughness = 0.24F};
}

Texel gingham(glm::vec2 uv) {
    const glm::vec2 band = glm::step(0.5F, glm::fract(4.0F * uv));
    const float weave = 0.9F + (0.1F * tiledNoise(uv, {90, 90}, 421));
    return {.color = weave *
                     glm::mix(glm::vec3(0.95F, 0.93F, 0.88F), glm::vec3(0.72F, 0.13F, 0.12F), 0.5F * (band.x + band.y)),
            .roughness = 0.95F};
}

TiledMaterial brass(float roughness) {
    return {.material = {.name = "brass",
                         .baseColor = {0.95F, 0.68F, 0.28F},
                         .roughness = roughness,
                         .metallic = 1.0F,
                         .twoSided = false}};
}

TiledMaterial litBulb(glm::vec3 emission) {
    return {.material = {.name = "bulb", .baseColor = glm::vec3(0.1F), .emission = emission, .twoSided = false}};
}

} // namespace

const Materials& finishes() {
    return *contentCache().get("fairground materials", [] {
        return Materials{.deck = procedural::bake({"deck", 512, 2.8F}, weatheredPlanks),
                         .sea = procedural::bake({"sea", 256, 26.0F}, swell),
                         .gingham = procedural::bake({"gingham", 256, 0.24F, false}, gingham),
                         .canvas = {.material = {.name = "canvas",
                                                 .baseColor = glm::vec3(1.0F),
                                                 .roughness = 0.9F,
                                                 .translucency = 0.67F}},
                         .brass = brass(0.24F),
                         .wornBrass = brass(0.55F),
                         .cable = {.material = {.name = std::string(cableMaterial),
                                                .baseColor = glm::vec3(1.0F),
                                                .roughness = 1.0F,
                                                .twoSided = false}},
                         .litBulbs = {litBulb({26.0F, 14.0F, 4.5F}), litBulb({26.0F, 3.0F, 2.5F}),
                                      litBulb({2.0F, 14.0F, 17.0F}), litBulb({28.0F, 9.0F, 1.2F})}};
    });
}

} // namespace vitrine::fairground
