#include "content/courtyard/plan.hpp"

namespace vitrine::courtyard {

void buildFountain(const Sculptor& sculptor) {
    const Paint stone = palette().limestone;
    const procedural::LatheOptions octagon{.segments = 8, .faceted = true};
    constexpr float waterLevel = 0.52F;
    sculptor.lathe({palette().limestone, glm::vec3(0.85F)},
                   {{2.25F, 0.0F}, {2.25F, 0.1F}, {1.86F, 0.1F}, {1.86F, 0.19F}, {1.7F, 0.22F}}, octagon);
    sculptor.lathe(palette().mosaic, {{1.74F, 0.2F}, {1.74F, 0.58F}}, octagon);
    sculptor.lathe(stone, {{1.7F, 0.56F}, {1.88F, 0.58F}, {1.88F, 0.66F}, {1.84F, 0.69F}, {1.52F, 0.69F}, {1.5F, 0.4F}},
                   octagon);
    for (int side = 0; side < octagon.segments; ++side) {
        const Sculptor sector = sculptor.turned(45.0F * static_cast<float>(side));
        sector.face(palette().water,
                    {{0.0F, waterLevel, 0.0F}, {-0.6F, waterLevel, 1.4485F}, {0.6F, waterLevel, 1.4485F}});
        sector.turned(22.5F).box(stone, {-0.09F, 0.1F, 1.6F}, {0.09F, 0.58F, 1.82F});
    }

    sculptor.lathe(
        stone,
        {{0.46F, 0.4F}, {0.46F, 0.66F}, {0.3F, 0.72F}, {0.2F, 0.84F}, {0.29F, 1.0F}, {0.17F, 1.18F}, {0.24F, 1.28F}},
        {.segments = 20});
    // The upper bowl is the lower one at half size.
    for (const glm::vec2 tier : {glm::vec2(1.24F, 1.0F), glm::vec2(2.02F, 0.52F)}) {
        const Sculptor bowl = sculptor.at({0.0F, tier.x, 0.0F}).scaled(tier.y);
        bowl.lathe(stone, {{0.15F, 0.0F}, {0.5F, 0.05F}, {0.78F, 0.17F}, {0.88F, 0.3F}},
                   {.segments = 64, .lobes = 16, .lobeDepth = 0.04F});
        bowl.lathe(stone, {{0.8F, 0.28F}, {0.95F, 0.29F}, {0.97F, 0.33F}, {0.94F, 0.37F}, {0.84F, 0.37F}, {0.8F, 0.3F}},
                   {.segments = 32});
        bowl.lathe(palette().water, {{0.84F, 0.34F}, {0.0F, 0.34F}}, {.segments = 16});
    }
    sculptor.lathe(stone, {{0.2F, 1.55F}, {0.1F, 1.68F}, {0.16F, 1.82F}, {0.08F, 1.97F}, {0.12F, 2.05F}},
                   {.segments = 14});
    sculptor.lathe(palette().bronze,
                   {{0.1F, 2.18F}, {0.04F, 2.28F}, {0.11F, 2.35F}, {0.135F, 2.44F}, {0.09F, 2.55F}, {0.0F, 2.68F}},
                   {.segments = 24, .lobes = 8, .lobeDepth = 0.08F});

    for (int spout = 0; spout < 8; ++spout) {
        const Sculptor side = sculptor.turned(45.0F * static_cast<float>(spout));
        side.tube(palette().bronze, 1, {0.035F, 0.025F},
                  [](float t) { return glm::vec3(0.0F, 1.54F, 0.9F + (0.15F * t)); });
        side.tube({palette().glaze, {0.62F, 0.78F, 0.85F}}, 7, {0.012F, 0.007F},
                  [](float t) { return glm::vec3(0.0F, glm::mix(1.54F, waterLevel, t * t), 1.04F + (0.26F * t)); });
    }
}

} // namespace vitrine::courtyard
