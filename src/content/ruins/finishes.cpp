#include "content/procedural/baker.hpp"
#include "content/ruins/plan.hpp"
#include "core/content_cache.hpp"
#include "core/noise.hpp"

namespace vitrine::ruins {
namespace {

using procedural::Texel;

Texel turf(glm::vec2 uv) {
    const float patches = fractalNoise(uv, {5, 5}, 4, 401);
    const float blades = fractalNoise(uv, {96, 96}, 2, 408);
    const glm::vec3 green = glm::mix(glm::vec3(0.31F, 0.41F, 0.19F), glm::vec3(0.54F, 0.56F, 0.28F), patches);
    const float bare = glm::smoothstep(0.58F, 0.7F, patches + (0.25F * (blades - 0.5F)));
    return {.color = glm::mix(green, glm::vec3(0.46F, 0.39F, 0.29F), bare) * (0.7F + (0.6F * blades)),
            .roughness = 1.0F};
}

Texel weathered(glm::vec2 uv, glm::vec3 dark, glm::vec3 pale, float roughness) {
    const float grain = fractalNoise(uv, {5, 7}, 6, 411);
    const float pits = glm::smoothstep(0.66F, 0.85F, fractalNoise(uv, {36, 48}, 2, 419));
    const float lichen = glm::smoothstep(0.56F, 0.68F, fractalNoise(uv, {4, 4}, 6, 423));
    const glm::vec3 bare = glm::mix(dark, pale, glm::smoothstep(0.2F, 0.75F, grain)) * (1.0F - (0.12F * pits));
    return {.color = glm::mix(bare, glm::vec3(0.4F, 0.43F, 0.27F), 0.6F * lichen),
            .height = roughness * (grain - (0.07F * pits)),
            .roughness = 0.92F};
}

/// A tuft. Empty texels are grass-coloured too, so that filtering brings in no fringe.
Texel tuft(glm::vec2 uv) {
    Texel texel{.color = glm::mix(glm::vec3(0.36F, 0.46F, 0.2F), glm::vec3(0.74F, 0.74F, 0.38F), uv.y),
                .coverage = 0.0F};
    Random random(431);
    for (int blade = 0; blade < 22; ++blade) {
        const float root = random.between(-0.22F, 0.22F);
        const float lean = root + random.between(-0.08F, 0.08F);
        const float along = uv.y / random.between(0.45F, 1.0F);
        // Coverage ramps over a few texels, so that a blade's edge stays smooth from close by.
        const float inside =
            (0.017F * (1.0F - (along * along))) - std::abs(uv.x - 0.5F - root - (0.9F * lean * along * along));
        texel.coverage = std::max(texel.coverage, 0.5F + (70.0F * inside));
    }
    return texel;
}

Materials bakeFinishes() {
    const auto stone = [](glm::vec2 uv) { return weathered(uv, {0.7F, 0.65F, 0.57F}, {0.9F, 0.85F, 0.75F}, 0.06F); };
    const auto rock = [](glm::vec2 uv) { return weathered(uv, {0.46F, 0.44F, 0.41F}, {0.76F, 0.72F, 0.66F}, 0.2F); };
    Materials baked{.turf = procedural::bake({"turf", 512, 7.0F, false}, turf),
                    .stone = procedural::bake({"weathered stone", 384, 2.4F}, stone),
                    .core = {.material = {.name = "core", .baseColor = glm::vec3(0.04F)}},
                    .rock = procedural::bake({"rock", 384, 3.0F}, rock),
                    .grass = procedural::bake({"grass", 256, 1.0F, false}, tuft),
                    .embers = {.material = {.name = "embers",
                                            .baseColor = glm::vec3(0.03F),
                                            .emission = {1.3F, 0.12F, 0.005F},
                                            .twoSided = false}}};
    baked.grass.material.twoSided = true;
    baked.grass.material.cutout = true;
    baked.grass.material.translucency = 0.67F;
    return baked;
}

} // namespace

const Materials& finishes() {
    return *contentCache().get("ruins materials", bakeFinishes);
}

} // namespace vitrine::ruins
