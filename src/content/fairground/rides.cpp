#include "content/fairground/plan.hpp"

namespace vitrine::fairground {
namespace {

/// At a gallop towards +X, with the middle of its body at the origin.
void buildHorse(const Sculptor& horse, glm::vec3 coat, glm::vec3 saddle) {
    const Paint hide(palette().glaze, coat);
    const Paint hair(palette().glaze, 0.5F * saffron);
    const Sculptor lengthwise = horse.turned(-90.0F, forward);
    lengthwise.lathe(hide, {{0.0F, -0.58F}, {0.2F, -0.45F}, {0.19F, 0.0F}, {0.22F, 0.36F}, {0.0F, 0.56F}},
                     {.segments = 7});
    lengthwise.lathe({palette().glaze, saddle}, {{0.215F, -0.2F}, {0.225F, 0.16F}}, {.segments = 7});
    buildRod(horse, hide, {0.33F, 0.02F, 0.0F}, {0.6F, 0.6F, 0.0F}, {0.18F, 0.085F});
    horse.at({0.56F, 0.6F, 0.0F})
        .turned(-128.0F, forward)
        .lathe(hide, {{0.0F, -0.08F}, {0.11F, 0.04F}, {0.055F, 0.36F}, {0.0F, 0.38F}}, {.segments = 5});
    buildRod(horse, hair, {0.22F, 0.16F, 0.0F}, {0.55F, 0.68F, 0.0F}, {0.075F, 0.04F}, 3);
    const auto bent = [&horse](const Paint& paint, glm::vec3 root, glm::vec2 knee, glm::vec2 tip) {
        const auto path = [&](float t) {
            return root + glm::vec3(glm::mix(2.0F * t * knee, knee + (2.0F * t - 1.0F) * (tip - knee), t > 0.5F), 0.0F);
        };
        horse.tube(paint, 2, {0.085F, 0.03F}, path, 4);
    };
    bent(hair, {-0.52F, 0.1F, 0.0F}, {-0.22F, -0.02F}, {-0.34F, -0.45F});
    for (const float side : {-0.11F, 0.11F}) {
        bent(hide, {0.36F, -0.08F, side}, {0.34F, side - 0.14F}, {0.3F, side - 0.5F});
        bent(hide, {-0.38F, -0.06F, side}, {side - 0.1F, -0.36F}, {side - 0.42F, -0.62F});
    }
}

glm::vec3 onRim(int index, int count, float radius, float z) {
    return {radius * unitCircle(tau * static_cast<float>(index) / static_cast<float>(count)), z};
}

} // namespace

void buildCarousel(Workshop& shop) {
    const Sculptor& ride = shop.sculptor;
    constexpr int horses = 10;
    constexpr int gores = 20;
    ride.lathe({palette().glaze, scarlet}, {{4.0F, 0.03F}, {4.0F, 0.36F}}, {.segments = gores});
    ride.lathe({palette().wood, {0.8F, 0.5F, 0.25F}}, {{4.0F, 0.36F}, {0.0F, 0.36F}}, {.segments = gores});
    ride.lathe({palette().mosaic}, {{1.05F, 0.36F}, {1.05F, 1.4F}}, {.segments = 10, .faceted = true});
    ride.lathe(finishes().brass, {{1.12F, 1.4F}, {0.9F, 1.55F}}, {.segments = 10, .faceted = true});
    ride.lathe({palette().glaze, teal}, {{0.9F, 1.55F}, {0.9F, 3.3F}, {1.7F, 4.2F}}, {.segments = 10, .faceted = true});
    buildCanopy(ride.at(3.9F * upward), {4.35F, 2.3F}, gores, scarlet);
    ride.lathe(finishes().brass, {{0.25F, 6.0F}, {0.06F, 6.4F}, {0.2F, 6.65F}, {0.03F, 6.9F}, {0.0F, 7.5F}},
               {.segments = 8});
    for (int gore = 0; gore < gores; ++gore) {
        shop.fitBulb(ride.turned((360.0F / gores) * (static_cast<float>(gore) + 0.5F)).at({0.0F, 3.45F, 4.33F}), 0.055F,
                     0, 6);
    }
    for (int index = 0; index < horses; ++index) {
        const Sculptor spoke = ride.turned((360.0F / horses) * static_cast<float>(index));
        const Sculptor pole = spoke.at({0.0F, 0.0F, index % 2 == 0 ? 3.35F : 2.75F});
        buildRod(pole, finishes().wornBrass, 0.36F * upward, (index % 2 == 0 ? 4.22F : 4.5F) * upward,
                 glm::vec2(0.035F));
        buildHorse(pole.at(upward * (index % 2 == 0 ? 1.35F : 1.8F)).turned(8.0F, forward),
                   index % 3 == 1 ? glm::vec3(0.2F, 0.07F, 0.03F) : cream,
                   liveries.at(static_cast<std::size_t>(index) % liveries.size()));
        for (const float height : {1.9F, 2.25F, 2.95F}) {
            // Cut studs, whose facets catch the sun in turn.
            spoke.turned(18.0F)
                .at({0.0F, height, 0.85F})
                .turned(90.0F, sideways)
                .lathe(finishes().brass, {{0.12F, 0.0F}, {0.0F, 0.07F}}, {.segments = 6, .faceted = true});
        }
        shop.fitBulb(spoke.at({0.0F, 2.6F, 0.98F}), 0.05F, index);
    }
}

void buildWheel(Workshop& shop) {
    const Sculptor& wheel = shop.sculptor;
    const Paint steel(palette().glaze, glm::vec3(0.85F));
    constexpr int bays = 2 * wheelCabins;
    constexpr float innerRadius = 0.86F * wheelRadius;
    for (int bay = 0; bay < bays; ++bay) {
        for (const float side : {-0.85F, 0.85F}) {
            const glm::vec3 outer = onRim(bay, bays, wheelRadius, side);
            const glm::vec3 inner = onRim((2 * bay) + 1, 2 * bays, innerRadius, side);
            const glm::vec3 next = onRim(bay + 1, bays, wheelRadius, side);
            buildRod(wheel, steel, outer, next, glm::vec2(0.08F), 4);
            buildRod(wheel, {palette().glaze, scarlet}, inner, onRim((2 * bay) + 3, 2 * bays, innerRadius, side),
                     glm::vec2(0.06F), 3);
            shop.stretch(wheel, outer, inner, 0.025F, glm::vec3(0.8F));
            shop.stretch(wheel, inner, next, 0.025F, glm::vec3(0.8F));
            shop.stretch(wheel, onRim(bay + (side > 0.0F ? 4 : -4), bays, 0.7F, 1.3F * side), inner, 0.017F, navy);
        }
        shop.fitBulb(wheel.at(onRim(bay, bays, wheelRadius, 1.0F)), 0.11F, bay % 2 == 0 ? 0 : 2);
        if (bay % 2 == 0) {
            buildRod(wheel, steel, onRim(bay, bays, wheelRadius, -0.85F), onRim(bay, bays, wheelRadius, 0.85F),
                     glm::vec2(0.05F), 3);
            shop.fitBulb(wheel.at(onRim(bay, bays, 0.5F * wheelRadius, 1.1F)), 0.1F, 1);
        }
    }
    wheel.turned(90.0F, sideways)
        .lathe(finishes().brass,
               {{0.0F, -1.5F}, {0.9F, -1.1F}, {0.3F, -0.9F}, {0.3F, 0.9F}, {0.9F, 1.1F}, {0.0F, 1.75F}});
}

void buildWheelStand(Workshop& shop, const Sculptor& site) {
    for (const float z : {-1.0F, 1.0F}) {
        const glm::vec3 bearing(0.0F, hubHeight, 1.4F * z);
        for (const float x : {-1.0F, 1.0F}) {
            const glm::vec3 foot(4.6F * x, 0.0F, 2.8F * z);
            const glm::vec3 brace = glm::mix(foot, bearing, 0.4F);
            buildRod(site, {palette().glaze, glm::vec3(0.85F)}, foot, bearing, {0.24F, 0.15F}, 6);
            buildRod(site, {palette().glaze, glm::vec3(0.85F)}, brace, brace * glm::vec3(0.0F, 1.0F, 1.0F),
                     glm::vec2(0.09F));
            shop.stretch(site, foot * glm::vec3(-1.0F, 1.0F, 1.0F), brace, 0.02F, navy);
        }
    }
}

void buildCabin(Workshop& shop, glm::vec3 livery) {
    const Sculptor& cabin = shop.sculptor;
    const Paint paint(palette().glaze, livery);
    cabin.lathe(paint, {{0.0F, -1.95F}, {0.55F, -1.85F}, {0.75F, -1.25F}, {0.0F, -1.4F}}, {.segments = 8});
    cabin.lathe(paint, {{0.0F, -0.5F}, {0.8F, -0.55F}, {0.45F, -0.25F}, {0.0F, 0.0F}}, {.segments = 8});
    for (int post = 0; post < 4; ++post) {
        shop.stretch(cabin.turned(90.0F * static_cast<float>(post)), {0.5F, -1.3F, 0.5F}, {0.48F, -0.5F, 0.48F}, 0.025F,
                     cream);
    }
}

} // namespace vitrine::fairground
