#include "content/garden/carvings.hpp"
#include "core/cell_noise.hpp"
#include "core/noise.hpp"
#include "techniques/displacement/relief_baker.hpp"

namespace vitrine::displacement::garden {
namespace {

struct Stone {
    float inset = 0.0F; ///< From its edge, in cells.
    glm::vec2 offset{0.0F};
    glm::vec3 random{0.0F}; ///< Three numbers in 0..1 that are the stone's own.
};

/// Voronoi cells. `rounding` takes their corners off.
Stone stoneAt(glm::vec2 uv, glm::ivec2 cells, float rounding, std::uint32_t seed) {
    std::array<glm::vec2, 9> offsets{};
    std::size_t count = 0;
    Stone stone{.offset = glm::vec2(9.0F)};
    std::uint32_t own = 0;
    const auto visit = [&](glm::vec2 offset, std::uint32_t bits) {
        offsets.at(count++) = offset;
        if (glm::dot(offset, offset) < glm::dot(stone.offset, stone.offset)) {
            stone.offset = offset;
            own = bits;
        }
    };
    forEachNearPoint(uv, cells, seed, visit, 0.75F);
    stone.inset = 9.0F;
    for (const glm::vec2 other : offsets) {
        if (other != stone.offset) {
            const float toJoint = 0.5F * glm::dot(other + stone.offset, glm::normalize(other - stone.offset));
            const float overlap = std::max(rounding - std::abs(toJoint - stone.inset), 0.0F);
            stone.inset = std::min(stone.inset, toJoint) - (0.25F * overlap * overlap / rounding);
        }
    }
    Random random(own);
    stone.random = {random.unit(), random.unit(), random.unit()};
    return stone;
}

/// Rises steeply from 0, and levels out at 1 by `width`.
float shoulder(float inset, float width) {
    const float left = 1.0F - std::clamp(inset / width, 0.0F, 1.0F);
    return 1.0F - (left * left * left);
}

Carving cobbleAt(glm::vec2 uv) {
    const Stone stone = stoneAt(uv, {9, 11}, 0.2F, 4);
    const float grain = fractalNoise(uv, {40, 40}, 3, 11);
    const float damp = tiledNoise(uv, {4, 4}, 17);
    const float crown =
        0.024F + (0.011F * stone.random.z) + (0.012F * glm::dot(stone.offset, glm::vec2(stone.random) - 0.5F));
    const float top = (crown * shoulder(stone.inset + 0.005F, 0.36F)) + (0.0022F * grain);
    const float soil = 0.004F + (0.006F * grain) + (0.004F * damp);
    const glm::vec3 tint =
        glm::mix(glm::mix(glm::vec3(0.5F, 0.51F, 0.53F), glm::vec3(0.7F, 0.62F, 0.51F), stone.random.x),
                 glm::vec3(0.64F, 0.46F, 0.37F), glm::smoothstep(0.75F, 1.0F, stone.random.y));
    const glm::vec3 joint =
        glm::mix(glm::vec3(0.3F, 0.25F, 0.19F), glm::vec3(0.27F, 0.38F, 0.12F), glm::smoothstep(0.35F, 0.65F, damp));
    const float bare = glm::smoothstep(-0.001F, 0.004F, top - soil);
    return {std::max(top, soil),
            {.color = glm::mix(joint, tint * (0.86F + 0.2F * stone.random.z), bare) * (0.82F + 0.36F * grain),
             .roughness = glm::mix(1.0F, 0.42F + (0.3F * grain), bare)}};
}

Carving rubbleAt(glm::vec2 uv) {
    const Stone stone = stoneAt(uv, {5, 9}, 0.1F, 23);
    const float rock = fractalNoise(uv + glm::vec2(stone.random), {14, 18}, 5, 31);
    const float inset = stone.inset - 0.005F - (0.04F * rock);
    const float face =
        0.03F + (0.014F * stone.random.z) + (0.022F * glm::dot(stone.offset, glm::vec2(stone.random) - 0.5F));
    const float top = 0.004F + ((face + 0.02F * (rock - 0.5F)) * shoulder(inset + 0.01F, 0.24F));
    const float mortar = 0.005F + (0.008F * rock);
    const glm::vec3 tint =
        glm::mix(glm::mix(glm::vec3(0.82F, 0.68F, 0.48F), glm::vec3(0.72F, 0.66F, 0.57F), stone.random.x),
                 glm::vec3(0.74F, 0.5F, 0.35F), glm::smoothstep(0.6F, 1.0F, stone.random.y));
    const float bare = glm::smoothstep(0.0F, 0.004F, top - mortar);
    return {std::max(top, mortar),
            {.color = glm::mix(glm::vec3(0.5F, 0.45F, 0.38F), tint, bare) * (0.76F + 0.42F * rock), .roughness = 0.9F}};
}

} // namespace

Relief cobbles() {
    return bakeRelief({.texels = {512, 512}, .size = {1.2F, 1.2F}, .depth = 0.04F, .repeats = true}, cobbleAt);
}

Relief rubbleWall() {
    return bakeRelief({.texels = {512, 512}, .size = {1.4F, 1.4F}, .depth = 0.06F, .repeats = true}, rubbleAt);
}

} // namespace vitrine::displacement::garden
