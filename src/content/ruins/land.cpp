#include "content/procedural/plants.hpp"
#include "content/ruins/plan.hpp"
#include "content/ruins/ruins.hpp"
#include "core/noise.hpp"

#include <array>

namespace vitrine::ruins {
namespace {

/// One shadow map covers it all, so a rim of hills hides the horizon instead.
constexpr float landRadius = 46.0F;

void sowGrass(const Sculptor& world, Random& random) {
    for (int tuft = 0; tuft < 520; ++tuft) {
        const glm::vec2 place{random.between(-11.0F, 10.0F), random.between(-9.0F, 6.0F)};
        const float lush = tiledNoise(place / 30.0F, {12, 12}, 441);
        const glm::vec2 across = unitCircle(random.between(-0.9F, 0.9F));
        const float size = random.between(0.22F, 0.46F);
        if (lush > 0.42F && glm::length(place) > 1.9F) {
            onGround(world, place)
                .card({finishes().grass, glm::vec3(random.between(0.6F, 1.0F))}, glm::vec3(0.0F),
                      0.65F * size * glm::vec3(across.x, 0.0F, across.y), {0.0F, size, 0.0F});
        }
    }
}

} // namespace

float groundLevel(glm::vec2 place) {
    const float away = glm::length(place);
    const float ridges = fractalNoise(place / (2.2F * landRadius), {6, 6}, 3, 445);
    // The rim dips where the sun sets.
    const float sunward = glm::smoothstep(
        0.6F, 1.0F, glm::dot(place, glm::normalize(glm::vec2(towardSun.x, towardSun.z))) / std::max(away, 1.0F));
    const float rim =
        glm::smoothstep(15.0F, 42.0F, away) * glm::mix(1.0F + (9.0F * ridges), 1.2F + (3.0F * ridges), sunward);
    return rim + (0.5F * glm::smoothstep(6.0F, 14.0F, away) * (tiledNoise(place / 100.0F, {22, 22}, 449) - 0.5F));
}

Sculptor onGround(const Sculptor& world, glm::vec2 place) {
    return world.at({place.x, groundLevel(place), place.y});
}

void buildRock(const Sculptor& sculptor, glm::vec3 radii, Random& random) {
    // A ball with slices cleaved off it.
    std::array<glm::vec4, 16> cuts{};
    for (glm::vec4& cut : cuts) {
        const glm::vec3 normal = random.direction();
        cut = {normal, random.between(0.62F, 0.9F)};
    }
    const int around = radii.x > 0.4F ? 14 : 6;
    const int rows = around / 2;
    const auto pointAt = [&](int column, int row) {
        const glm::vec2 ring =
            unitCircle(tau * (static_cast<float>(column % around) + (0.5F * static_cast<float>(row))) /
                       static_cast<float>(around));
        const glm::vec2 meridian = unitCircle(0.72F * pi * static_cast<float>(row) / static_cast<float>(rows));
        const glm::vec3 direction(ring.x * meridian.y, meridian.x, ring.y * meridian.y);
        float reach = 1.1F;
        for (const glm::vec4& cut : cuts) {
            reach = std::min(reach, cut.w / std::max(glm::dot(direction, glm::vec3(cut)), 0.01F));
        }
        return radii * (reach * direction + glm::vec3(0.0F, 0.25F, 0.0F));
    };
    const Sculptor rock = sculptor.turned(360.0F * random.unit());
    const Paint paint(finishes().rock, glm::vec3(random.between(0.7F, 1.0F)));
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < around; ++column) {
            rock.face(paint, {pointAt(column, row), pointAt(column + 1, row), pointAt(column, row + 1)});
            rock.face(paint, {pointAt(column + 1, row), pointAt(column + 1, row + 1), pointAt(column, row + 1)});
        }
    }
}

void buildLand(const Sculptor& world, Random& random) {
    world.sheet(finishes().turf, {44, 44}, glm::vec2(2.0F * landRadius), [](glm::vec2 uv) {
        const glm::vec2 place = landRadius * glm::vec2((2.0F * uv.x) - 1.0F, 1.0F - (2.0F * uv.y));
        return glm::vec3(place.x, groundLevel(place), place.y);
    });
    sowGrass(world, random);
    for (int crag = 0; crag < 30; ++crag) {
        const glm::vec2 heading = unitCircle(tau * (static_cast<float>(crag) + random.unit()) / 30.0F);
        const glm::vec2 place = heading * random.between(22.0F, 38.0F);
        const float size = 0.8F + (0.45F * groundLevel(place) * random.unit());
        buildRock(onGround(world, place).at({0.0F, -0.45F * size, 0.0F}), size * glm::vec3(1.5F, 1.1F, 1.1F), random);
    }
    for (const glm::vec3 tree :
         {glm::vec3(3.5F, -24.0F, 10.5F), glm::vec3(5.6F, -26.0F, 8.5F), glm::vec3(14.5F, -19.0F, 11.0F),
          glm::vec3(-24.0F, -18.5F, 12.0F), glm::vec3(19.0F, 2.0F, 10.0F), glm::vec3(-21.0F, 5.0F, 10.0F)}) {
        procedural::growCypress(onGround(world, tree).at({0.0F, -0.16F * tree.z, 0.0F}), tree.z, random);
        procedural::growCanopy(onGround(world, tree),
                               {.center = {0.0F, 0.5F, 0.0F},
                                .radii = {1.7F, 1.1F, 1.7F},
                                .sprigs = 50,
                                .sprigSize = 1.2F,
                                .tint = glm::vec3(0.6F)},
                               random);
    }
}

} // namespace vitrine::ruins
