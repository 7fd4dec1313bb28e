#include "content/procedural/patterns.hpp"
#include "core/noise.hpp"

namespace vitrine::procedural::patterns {
namespace {

struct Block {
    float edgeDistance = 0.0F; ///< To the nearest joint, in units of the whole pattern.
    glm::vec2 within{0.0F};    ///< 0..1 across the block.
    glm::vec3 random{0.0F};    ///< Three numbers in 0..1 that are the block's own.
};

/// Courses of blocks. `irregularity` shifts each course and varies the lengths; 0 gives a square grid.
Block blockAt(glm::vec2 uv, glm::ivec2 count, float irregularity, std::uint32_t seed) {
    const float course = (uv.y + 1.0F) * static_cast<float>(count.y);
    const int row = static_cast<int>(course) % count.y;
    const float along = (uv.x + 2.0F + irregularity * unitFloat(hashBits(row, -1, seed))) * static_cast<float>(count.x);
    const auto joint = [&](int column) {
        return static_cast<float>(column) + (0.55F * irregularity * unitFloat(hashBits(column % count.x, row, seed)));
    };
    const int column = static_cast<int>(along) - (along < joint(static_cast<int>(along)) ? 1 : 0);
    const glm::vec2 fromLow(along - joint(column), glm::fract(course));
    const glm::vec2 size(joint(column + 1) - joint(column), 1.0F);
    const glm::vec2 toEdge = glm::min(fromLow, size - fromLow) / glm::vec2(count);
    Random random(hashBits(column % count.x, row, seed + 1));
    return {std::min(toEdge.x, toEdge.y), fromLow / size, {random.unit(), random.unit(), random.unit()}};
}

struct StoneStyle {
    glm::ivec2 count;
    float irregularity;
    glm::vec3 cool;
    glm::vec3 warm;
    glm::vec3 mortar;
    float jointWidth;
    float roughness;
    std::uint32_t seed;
};

Texel laidStone(glm::vec2 uv, const StoneStyle& style) {
    const Block block = blockAt(uv, style.count, style.irregularity, style.seed);
    // Each block shows another part of the grain, as cut stones do.
    const float grain = fractalNoise(uv + glm::vec2(block.random), {14, 20}, 5, style.seed);
    const float stain = fractalNoise(uv, {3, 3}, 3, style.seed + 9);
    const float chipped = block.edgeDistance - (style.jointWidth * 2.4F * std::max(grain - 0.42F, 0.0F));
    const float stone = glm::smoothstep(0.4F * style.jointWidth, 1.3F * style.jointWidth, chipped);
    const float worn = glm::smoothstep(0.0F, 5.0F * style.jointWidth, chipped);
    const glm::vec3 color = glm::mix(style.cool, style.warm, block.random.x) * (0.92F + 0.14F * block.random.y) *
                            (0.8F + 0.34F * grain) * (0.94F + 0.06F * worn);
    const float tilt = glm::dot(block.within - 0.5F, glm::vec2(block.random.y, block.random.z) - 0.5F);
    return {.color = glm::mix(style.mortar, color, stone) * (0.88F + 0.24F * stain),
            .height = (stone * (0.003F + 0.012F * tilt)) + (0.004F * worn) + (0.008F * grain),
            .roughness = glm::mix(1.0F, style.roughness + (0.3F * (grain - 0.5F)), stone)};
}

} // namespace

Texel paving(glm::vec2 uv) {
    return laidStone(
        uv, {{6, 9}, 1.0F, {0.66F, 0.64F, 0.61F}, {0.76F, 0.69F, 0.58F}, {0.36F, 0.36F, 0.28F}, 0.002F, 0.62F, 3});
}

Texel ashlar(glm::vec2 uv) {
    return laidStone(
        uv, {{4, 9}, 1.0F, {0.77F, 0.72F, 0.63F}, {0.83F, 0.72F, 0.56F}, {0.58F, 0.53F, 0.45F}, 0.0024F, 0.85F, 21});
}

Texel floorTile(glm::vec2 uv) {
    return laidStone(
        uv, {{5, 5}, 0.0F, {0.64F, 0.38F, 0.27F}, {0.76F, 0.50F, 0.33F}, {0.62F, 0.57F, 0.49F}, 0.004F, 0.5F, 40});
}

Texel limestone(glm::vec2 uv) {
    const float cloud = fractalNoise(uv, {4, 6}, 6, 51);
    const float pit = glm::smoothstep(0.74F, 0.9F, fractalNoise(uv, {40, 64}, 2, 58));
    return {.color =
                glm::mix(glm::vec3(0.76F, 0.70F, 0.60F), glm::vec3(0.92F, 0.88F, 0.80F), cloud) * (1.0F - 0.2F * pit),
            .height = (0.012F * cloud) - (0.002F * pit),
            .roughness = 0.75F};
}

Texel plaster(glm::vec2 uv) {
    const float blotch = fractalNoise(uv, {4, 4}, 7, 61);
    const float streak = fractalNoise(uv, {36, 3}, 3, 70);
    const float flaked = glm::smoothstep(0.7F, 0.72F, blotch);
    const glm::vec3 wash = glm::mix(glm::vec3(0.84F, 0.81F, 0.76F), glm::vec3(0.98F, 0.96F, 0.93F), blotch);
    return {.color = glm::mix(wash * (1.0F - 0.16F * glm::smoothstep(0.45F, 0.85F, streak) * (1.0F - blotch)),
                              glm::vec3(0.80F, 0.78F, 0.77F), 0.8F * flaked),
            .height = (0.03F * blotch) - (0.004F * flaked),
            .roughness = 0.92F};
}

Texel mosaic(glm::vec2 uv) {
    // Eight-pointed stars, each two squares turned 45 degrees apart, with crosses left between them.
    const glm::vec2 cell = glm::abs(glm::fract(2.0F * uv) - 0.5F);
    const float star = std::min(std::max(cell.x, cell.y), (cell.x + cell.y) * glm::one_over_root_two<float>());
    const float outline = std::min(std::abs(star - 0.354F), std::abs(star - 0.16F));
    const glm::vec3 inside = star < 0.16F ? glm::vec3(0.87F, 0.64F, 0.2F) : glm::vec3(0.1F, 0.27F, 0.56F);
    const glm::vec3 glaze = star < 0.354F ? inside : glm::vec3(0.13F, 0.53F, 0.53F);
    const float wobble = fractalNoise(uv, {8, 8}, 3, 81);
    return {.color = glm::mix(glm::vec3(0.9F, 0.88F, 0.8F), glaze * (0.75F + 0.5F * wobble),
                              glm::smoothstep(0.018F, 0.028F, outline)),
            .height = (0.002F * wobble) + (0.0006F * glm::smoothstep(0.0F, 0.02F, std::abs(outline - 0.023F))),
            .roughness = 0.25F};
}

Texel roofTile(glm::vec2 uv) {
    const Block tile = blockAt(uv, {8, 6}, 0.0F, 90);
    const float lichen = fractalNoise(uv, {6, 6}, 5, 93);
    const glm::vec3 fired = glm::mix(glm::vec3(0.62F, 0.33F, 0.22F), glm::vec3(0.82F, 0.55F, 0.35F), tile.random.x);
    return {.color = glm::mix(fired, glm::vec3(0.5F, 0.47F, 0.36F), glm::smoothstep(0.5F, 0.8F, lichen)) *
                     (1.0F - 0.45F * glm::smoothstep(0.8F, 1.0F, tile.within.y)),
            .height = 0.025F * (1.0F - tile.within.y)};
}

} // namespace vitrine::procedural::patterns
