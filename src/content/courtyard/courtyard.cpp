#include "content/courtyard/courtyard.hpp"

#include "content/courtyard/plan.hpp"
#include "content/procedural/plants.hpp"
#include "core/content_cache.hpp"

namespace vitrine::courtyard {
namespace {

const glm::vec3 crimson(0.72F, 0.06F, 0.06F);
const glm::vec3 indigo(0.08F, 0.22F, 0.6F);
const glm::vec3 linen(1.0F, 0.95F, 0.84F);

void dressArcade(const Sculptor& wing, Random& random) {
    buildHanging(wing.at({-2.1F, railLevel, 0.0F}), {1.1F, 2.1F}, crimson, random);
    buildHanging(wing.at({0.7F, railLevel, 0.0F}), {1.1F, 1.7F}, indigo, random);
    buildHanging(wing.at({3.5F, railLevel, 0.0F}), {1.1F, 2.0F}, crimson, random);
    for (const float side : {-1.0F, 1.0F}) {
        buildCurtain(wing.at({1.3F * side, 4.3F, -0.42F}), -1.2F * side, 3.95F, linen);
        buildFlowerPot(wing.at({side * 1.4F, 0.5F * walkLevel, 0.6F}), 0.2F, random);
    }
    buildFlowerPot(wing.at({-4.9F, railLevel, 0.0F}), 0.15F, random);
    buildFlowerPot(wing.at({4.9F, railLevel, 0.0F}), 0.15F, random);
    procedural::growClimber(wing, {4.25F, 0.15F, 0.5F}, {5.6F, 4.7F, 0.45F}, {0.8F, 0.08F, 0.42F}, random);
}

void furnishCourt(const Sculptor& court, Random& random) {
    buildFountain(court);
    for (const glm::vec2 spot : {glm::vec2(-4.7F, -4.4F), glm::vec2(4.9F, -4.3F), glm::vec2(-4.3F, 4.9F)}) {
        const Sculptor tub = court.at({spot.x, 0.0F, spot.y}).turned(360.0F * random.unit());
        procedural::growOrangeTree(tub.at({0.0F, buildPot(tub, 0.5F, palette().clay), 0.0F}), random);
    }
    buildJar(court.at({0.75F, 0.0F, 4.3F}).turned(50.0F), 1.05F, palette().clay);
    buildJar(court.at({1.35F, 0.0F, 4.75F}).turned(-20.0F), 0.62F, {palette().glaze, {0.05F, 0.26F, 0.28F}});
    buildFlowerPot(court.at({0.45F, 0.0F, 5.05F}), 0.28F, random);
    buildFlowerPot(court.at({1.45F, 0.0F, 4.05F}), 0.19F, random);
    buildFlowerPot(court.at({2.5F, 0.0F, -0.55F}), 0.28F, random);
    buildFlowerPot(court.at({2.62F, 0.0F, 0.1F}), 0.18F, random);
    buildFlowerPot(court.at({-1.6F, 0.0F, 2.1F}), 0.24F, random);
    buildJar(court.at({3.5F, 0.0F, -6.3F}), 1.2F, palette().clay);
    buildJar(court.at({-3.4F, 0.0F, -6.3F}).turned(30.0F), 0.95F, palette().clay);
    buildBench(court.at({-4.9F, 0.0F, 0.6F}).turned(90.0F));
    buildBench(court.at({4.9F, 0.0F, -1.4F}).turned(90.0F));
}

} // namespace

void buildCourtyard(const Sculptor& court) {
    Random random(7);
    const auto wingFacing = [&](float degrees) { return court.turned(degrees).at({0.0F, 0.0F, -halfCourt}); };
    court.box(palette().paving, {-halfCourt - 0.5F, -0.2F, -halfCourt}, {halfCourt + 0.5F, 0.0F, halfCourt + 0.5F});
    buildHall(wingFacing(0.0F), random);
    for (const float degrees : {90.0F, 180.0F, 270.0F}) {
        const Sculptor wing = wingFacing(degrees);
        buildArcade(wing, random);
        dressArcade(wing, random);
    }
    for (const glm::vec2 corner :
         {glm::vec2(-1.0F, -1.0F), glm::vec2(1.0F, -1.0F), glm::vec2(-1.0F, 1.0F), glm::vec2(1.0F, 1.0F)}) {
        court.at({corner.x * halfCourt, 0.0F, corner.y * halfCourt})
            .box(palette().ashlar, {-0.38F, 0.0F, -0.38F}, {0.38F, eavesLevel + 0.1F, 0.38F});
    }
    furnishCourt(court, random);
    procedural::growCypress(court.at({-12.0F, 0.0F, -3.0F}), 14.5F, random);
    procedural::growCypress(court.at({-12.2F, 0.0F, -0.6F}), 12.6F, random);
}

std::shared_ptr<const Model> model() {
    return contentCache().get("courtyard", [] {
        const Sculptor court;
        buildCourtyard(court);
        return court.finish();
    });
}

Camera camera() {
    return {.pose = {.eye = {5.3F, 1.75F, 6.1F}, .target = {-0.9F, 3.0F, -2.0F}}, .fovDegrees = 60.0F};
}

} // namespace vitrine::courtyard
