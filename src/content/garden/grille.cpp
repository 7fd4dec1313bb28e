#include "content/garden/carvings.hpp"
#include "core/noise.hpp"
#include "techniques/displacement/relief_baker.hpp"

namespace vitrine::displacement::garden {
namespace {

constexpr float tileSide = 0.5F;
constexpr float cellSide = 0.5F * tileSide;
constexpr float slabDepth = 0.11F;
constexpr float barRadius = 0.009F;
/// Where the bars' plane lies, with room above for one to pass over another.
constexpr float barLevel = slabDepth - (2.0F * barRadius) - 0.003F;

Carving glazeAt(glm::vec2 uv) {
    const glm::vec2 place = 4.0F * uv;
    const glm::vec2 toJoint = 0.5F - glm::abs(glm::fract(place) - 0.5F);
    const float tile = glm::smoothstep(0.005F, 0.04F, std::min(toJoint.x, toJoint.y));
    const float firing = unitFloat(hashBits(static_cast<int>(place.x), static_cast<int>(place.y), 7));
    const float run = fractalNoise(uv, {12, 12}, 2, 61);
    const glm::vec3 glaze =
        glm::mix(glm::vec3(0.08F, 0.4F, 0.46F), glm::vec3(0.17F, 0.56F, 0.56F), (0.6F * firing) + (0.4F * run));
    return {0.001F + (0.004F * tile) + (0.001F * run),
            {.color = glm::mix(glm::vec3(0.3F, 0.36F, 0.34F), glaze, tile), .roughness = glm::mix(0.9F, 0.3F, tile)}};
}

/// Passes over one crossing bar and under the next.
Rod wovenBar(bool upright, int index) {
    constexpr int steps = 16;
    Rod bar;
    for (int step = 0; step <= steps; ++step) {
        const float along = tileSide * static_cast<float>(step) / steps;
        const float across = cellSide * static_cast<float>(index);
        const float weave = std::cos(pi * (along + across) / cellSide) * (upright ? barRadius : -barRadius);
        bar.emplace_back(upright ? across : along, upright ? along : across, barLevel + weave, barRadius);
    }
    return bar;
}

/// A spiral that touches the bars around its cell and ends in a knob. Cells mirror their neighbours.
void addScroll(std::vector<Rod>& rods, glm::ivec2 cell) {
    constexpr int steps = 80;
    const glm::vec2 middle = cellSide * (glm::vec2(cell) + 0.5F);
    const glm::vec2 mirror = 1.0F - 2.0F * glm::vec2(cell);
    Rod scroll;
    for (int step = 0; step <= steps; ++step) {
        const float fraction = static_cast<float>(step) / steps;
        const float radius =
            (0.5F * cellSide - 0.009F) * (1.0F - 0.86F * glm::smoothstep(0.12F, 1.25F, fraction) - 0.06F * fraction);
        scroll.emplace_back(middle + mirror * radius * unitCircle(2.25F * tau * fraction), barLevel, 0.0062F);
    }
    const glm::vec4 knob(glm::vec3(scroll.back()), 0.016F);
    rods.push_back(std::move(scroll));
    rods.push_back({knob, knob + glm::vec4(0.0F, 0.0F, 0.001F, 0.0F)});
}

} // namespace

Relief grille() {
    Relief relief =
        bakeRelief({.texels = {384, 384}, .size = glm::vec2(tileSide), .depth = slabDepth, .repeats = true}, glazeAt);
    std::vector<Rod> rods;
    for (int index = 0; index < 4; ++index) {
        rods.push_back(wovenBar(index < 2, index % 2));
        addScroll(rods, {index % 2, index / 2});
    }
    hangRods(relief, std::move(rods), {.color = {0.95F, 0.72F, 0.36F}, .roughness = 0.38F, .metallic = 0.7F});
    return relief;
}

} // namespace vitrine::displacement::garden
