#include "content/fairground/plan.hpp"
#include "core/noise.hpp"

namespace vitrine::fairground {
namespace {

void raiseIsland(const Sculptor& site, glm::vec3 halfSize, const Paint& paint, std::uint32_t seed) {
    site.sheet(paint, {22, 8}, 2.0F * glm::vec2(halfSize.x, halfSize.z), [&](glm::vec2 uv) {
        const glm::vec2 plan(2.0F * uv.x - 1.0F, 1.0F - 2.0F * uv.y);
        const float dome = std::max(1.0F - glm::dot(plan, plan), 0.0F);
        const float height = dome * (0.25F + 1.2F * fractalNoise(uv, {5, 3}, 3, seed));
        return halfSize * glm::vec3(plan.x, height - 0.03F, plan.y);
    });
}

void buildLighthouse(const Sculptor& foot) {
    constexpr int bands = 5;
    for (int band = 0; band < bands; ++band) {
        const glm::vec2 heights = 3.2F * glm::vec2(band, band + 1);
        const glm::vec2 radii = 2.3F - 0.055F * heights;
        foot.lathe({palette().diffuse, band % 2 == 0 ? cream : scarlet}, {{radii.x, heights.x}, {radii.y, heights.y}});
    }
    foot.lathe({palette().glaze, navy}, {{1.4F, 15.6F}, {2.2F, 16.2F}, {1.1F, 16.3F}, {1.1F, 18.2F}});
    foot.lathe({palette().glaze, scarlet}, {{1.1F, 18.1F}, {1.6F, 18.2F}, {0.2F, 19.6F}, {0.0F, 21.0F}});
}

} // namespace

void buildCoast(Workshop& shop) {
    const Sculptor sea = shop.sculptor.at(upward * seaLevel);
    constexpr float reach = 1400.0F;
    sea.face(finishes().sea,
             {{-reach, 0.0F, reach}, {reach, 0.0F, reach}, {reach, 0.0F, -reach}, {-reach, 0.0F, -reach}});

    const Sculptor skerry = sea.at({-52.0F, 0.0F, -125.0F});
    raiseIsland(skerry, {22.0F, 5.0F, 12.0F}, {palette().diffuse, {0.2F, 0.18F, 0.13F}}, 431);
    buildLighthouse(skerry.at(3.0F * upward));
    // Tinted as the air between would tint them.
    raiseIsland(sea.at({330.0F, 0.0F, -620.0F}).turned(-25.0F), {480.0F, 62.0F, 120.0F},
                {palette().diffuse, {0.15F, 0.25F, 0.26F}}, 437);
    raiseIsland(sea.at({-620.0F, 0.0F, -1050.0F}).turned(20.0F), {330.0F, 48.0F, 100.0F},
                {palette().diffuse, {0.22F, 0.32F, 0.42F}}, 441);
}

void buildYacht(Workshop& shop, glm::vec3 hull, bool underSail) {
    const Sculptor& boat = shop.sculptor;
    constexpr float halfLength = 4.2F;
    // The bow points along +X. `across` runs from -1 at one rail, under the keel, to 1 at the other.
    const auto skin = [](float along, float across) {
        const float beam = 1.3F * std::sin(pi * (0.3F + 0.698F * along));
        const float sheer = 0.8F + (0.45F * along * along);
        const glm::vec2 section = unitCircle(0.5F * pi * across);
        return glm::vec3(halfLength * (2.0F * along - 1.0F) - section.x * (1.4F * along - 0.5F),
                         sheer - 1.5F * section.x, beam * section.y);
    };
    boat.sheet({palette().glaze, hull}, {8, 6}, glm::vec2(1.0F),
               [&](glm::vec2 uv) { return skin(uv.x, 2.0F * uv.y - 1.0F); });
    boat.sheet({palette().wood, {0.8F, 0.55F, 0.3F}}, {8, 1}, {8.0F, 2.0F},
               [&](glm::vec2 uv) { return glm::mix(skin(uv.x, 1.0F), skin(uv.x, -1.0F), uv.y); });
    boat.face({finishes().canvas, hull}, {skin(0.0F, -1.0F), skin(0.0F, -0.33F), skin(0.0F, 0.33F), skin(0.0F, 1.0F)});
    boat.prism({palette().glaze, cream},
               std::array<glm::vec2, 4>{{{-1.9F, 0.8F}, {0.6F, 0.8F}, {0.0F, 1.35F}, {-1.9F, 1.45F}}}, -0.65F, 0.65F);
    for (const float along : {-1.6F, -1.0F, -0.4F}) {
        boat.box({palette().glaze, iron}, {along, 1.08F, -0.66F}, {along + 0.4F, 1.25F, 0.66F});
    }

    const Paint spar(palette().glaze, {0.5F, 0.24F, 0.07F});
    const glm::vec3 head(0.7F, 11.0F, 0.0F);
    const glm::vec3 tack(0.7F, 1.9F, 0.0F);
    const glm::vec3 clew(-3.6F, 2.0F, 0.5F);
    const glm::vec3 stem = skin(1.0F, 1.0F);
    buildRod(boat, spar, {0.7F, 0.9F, 0.0F}, head, {0.08F, 0.045F});
    buildRod(boat, underSail ? spar : Paint(palette().diffuse, navy), tack, clew, glm::vec2(underSail ? 0.05F : 0.13F));
    for (const float side : {-1.0F, 1.0F}) {
        const glm::vec3 spreader(0.7F, 6.6F, 0.9F * side);
        buildRod(boat, spar, {0.7F, 6.5F, 0.0F}, spreader, glm::vec2(0.025F), 4);
        shop.stretch(boat, skin(0.55F, side), spreader, 0.009F, iron);
        shop.stretch(boat, spreader, head, 0.009F, iron);
        shop.stretch(boat, skin(0.45F, side), {0.7F, 6.5F, 0.0F}, 0.009F, iron);
        shop.stretch(boat, skin(0.0F, side), head, 0.009F, iron);
    }
    shop.stretch(boat, stem, head, 0.011F, iron);
    shop.stretch(boat, skin(0.85F, 1.0F), {0.7F, 8.0F, 0.0F}, 0.009F, iron);
    if (!underSail) {
        return;
    }
    for (const auto& corners : {std::array{tack, clew}, std::array{stem, glm::vec3(0.9F, 1.7F, 0.9F)}}) {
        boat.sheet({finishes().canvas, cream}, {3, 5}, glm::vec2(1.0F), [&](glm::vec2 uv) {
            const float belly = 2.4F * uv.x * (1.0F - uv.x) * (1.0F - uv.y);
            return glm::mix(glm::mix(corners[0], corners[1], uv.x), head, 0.97F * uv.y) + belly * forward;
        });
    }
}

} // namespace vitrine::fairground
