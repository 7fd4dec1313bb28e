#include "content/courtyard/plan.hpp"
#include "content/fairground/plan.hpp"

namespace vitrine::fairground {
namespace {

constexpr float westEdge = -6.5F;
constexpr float northEdge = -35.0F;
constexpr float eastEdge = 34.0F;
constexpr float southEdge = 14.0F;
constexpr float lampHeight = 4.3F;

/// From the origin along X.
void buildPicketFence(const Sculptor& line, float length, float pitch) {
    const Paint paint(finishes().canvas, glm::vec3(0.86F));
    const Paint post(palette().diffuse, glm::vec3(0.86F));
    const float half = 0.24F * pitch;
    for (int picket = 0; static_cast<float>(picket) * pitch < length; ++picket) {
        const Sculptor foot = line.at(sideways * (static_cast<float>(picket) * pitch));
        if (picket % 14 == 0) {
            foot.turned(45.0F).lathe(post, {{0.09F, 0.0F}, {0.09F, 1.2F}, {0.12F, 1.22F}, {0.0F, 1.32F}},
                                     {.segments = 4, .faceted = true});
        } else {
            foot.face(paint, {{-half, 0.08F, 0.03F},
                              {half, 0.08F, 0.03F},
                              {half, 1.02F, 0.03F},
                              {0.0F, 1.1F, 0.03F},
                              {-half, 1.02F, 0.03F}});
        }
    }
    for (const float height : {0.25F, 0.82F}) {
        line.box(post, {0.0F, height, -0.03F}, {length, height + 0.07F, 0.02F});
    }
}

void buildLampPost(Workshop& shop, glm::vec3 foot) {
    const Sculptor post = shop.sculptor.at(foot);
    const Paint paint(palette().glaze, 0.35F * teal);
    post.lathe(paint, {{0.15F, 0.0F}, {0.13F, 0.5F}, {0.06F, 0.75F}, {0.04F, lampHeight}, {0.11F, lampHeight + 0.1F}},
               {.segments = 7});
    buildBall(post.at(upward * (lampHeight + 0.28F)).scaled(0.21F), {palette().glaze, cream}, 10);
    post.at(upward * (lampHeight + 0.45F))
        .lathe(finishes().brass, {{0.11F, 0.0F}, {0.03F, 0.08F}, {0.0F, 0.26F}}, {.segments = 6});
}

void buildBooth(Workshop& shop, const Sculptor& site, glm::vec3 livery) {
    site.lathe({palette().wood, livery}, {{1.7F, 0.0F}, {1.7F, 1.0F}, {1.85F, 1.05F}, {0.0F, 1.05F}},
               {.segments = 8, .faceted = true});
    site.lathe({palette().diffuse, cream}, {{0.8F, 1.0F}, {0.8F, 3.0F}}, {.segments = 8, .faceted = true});
    for (int corner = 0; corner < 8; ++corner) {
        const Sculptor side = site.turned(45.0F * static_cast<float>(corner));
        buildRod(side, {palette().diffuse, cream}, {0.0F, 1.0F, 1.7F}, {0.0F, 2.8F, 1.7F}, glm::vec2(0.045F), 4);
        shop.fitBulb(side.at({0.0F, 2.3F, 2.1F}), 0.06F, corner + 3, 4);
    }
    buildCanopy(site.at(2.7F * upward), {2.25F, 1.7F}, 16, livery);
    buildRod(site, finishes().brass, 4.3F * upward, 5.3F * upward, {0.03F, 0.015F}, 4);
    site.face({finishes().canvas, saffron}, {5.25F * upward, 4.9F * upward, {0.8F, 5.0F, 0.2F}});
}

void plantTree(const Sculptor& spot, Random& random) {
    spot.box({palette().wood, teal}, {-0.5F, 0.0F, -0.5F}, {0.5F, 0.65F, 0.5F});
    procedural::growOrangeTree(spot.at(0.6F * upward).scaled(1.25F), random);
}

} // namespace

void buildPier(Workshop& shop) {
    const Sculptor& world = shop.sculptor;
    Random random(43);
    world.box(finishes().deck, {westEdge - 0.2F, -0.35F, northEdge - 0.2F}, {eastEdge, 0.0F, southEdge});
    for (int pile = 0; pile < 13; ++pile) {
        const float along = northEdge + (4.0F * static_cast<float>(pile));
        for (const glm::vec3 top : {glm::vec3(westEdge, -0.3F, along), glm::vec3(eastEdge - 0.3F, -0.3F, along)}) {
            buildRod(world, {palette().diffuse, {0.1F, 0.07F, 0.05F}}, top + upward * seaLevel, top, glm::vec2(0.2F));
        }
    }
    buildPicketFence(world.at({westEdge, 0.0F, southEdge}).turned(90.0F), southEdge - northEdge, 0.16F);
    buildPicketFence(world.at({westEdge, 0.0F, northEdge}), eastEdge - westEdge, 0.3F);

    const glm::vec3 hook = upward * (lampHeight - 0.1F);
    const glm::vec3 mast(11.5F, 0.0F, -3.0F);
    const glm::vec3 lateMast(12.0F, 0.0F, -19.0F);
    std::optional<glm::vec3> last;
    for (const float z : {5.0F, -3.5F, -12.0F, -20.5F, -29.0F}) {
        const glm::vec3 foot(westEdge + 0.6F, 0.0F, z);
        buildLampPost(shop, foot);
        if (last) {
            shop.hangLights(*last + hook, foot + hook, 0.7F, 11);
        }
        last = foot;
    }
    for (const glm::vec3 foot : {mast, lateMast}) {
        buildRod(world, {palette().glaze, cream}, foot, foot + 7.5F * upward, {0.09F, 0.04F}, 7);
        buildBall(world.at(foot + 7.6F * upward).scaled(0.12F), finishes().brass, 6);
    }
    shop.hangBunting(glm::vec3(westEdge + 0.6F, 0.0F, -3.5F) + hook, mast + 7.0F * upward, 0.6F, 36);
    shop.hangBunting(glm::vec3(westEdge + 0.6F, 0.0F, -20.5F) + hook, lateMast + 7.0F * upward, 0.7F, 32);
    shop.hangLights(glm::vec3(westEdge + 0.6F, 0.0F, -3.5F) + hook, carouselSite + 6.6F * upward, 1.5F, 17);
    shop.hangLights(glm::vec3(westEdge + 0.6F, 0.0F, -12.0F) + hook, carouselSite + 6.6F * upward, 1.7F, 16);

    buildBooth(shop, world.at({-2.6F, 0.0F, -21.5F}), teal);
    buildBooth(shop, world.at({14.0F, 0.0F, -13.0F}), navy);
    buildBooth(shop, world.at({19.0F, 0.0F, -24.0F}), saffron);
    plantTree(world.at({3.9F, 0.0F, -0.6F}), random);
    plantTree(world.at({-4.7F, 0.0F, -14.5F}).turned(70.0F), random);
    courtyard::buildBench(world.at({westEdge + 0.7F, 0.0F, -6.5F}).turned(90.0F));
    courtyard::buildFlowerPot(world.at({westEdge + 0.7F, 0.0F, -2.4F}), 0.28F, random);
}

} // namespace vitrine::fairground
