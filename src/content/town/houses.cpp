#include "content/town/plan.hpp"

#include <array>

namespace vitrine::town {
namespace {

/// A parallelogram whose texture starts at `corner` and covers `extent`.
void panel(const Sculptor& sculptor, const Paint& paint, glm::vec3 corner, glm::vec3 across, glm::vec3 up,
           glm::vec2 extent) {
    sculptor.sheet(paint, {1, 1}, extent, [&](glm::vec2 uv) { return corner + uv.x * across + uv.y * up; });
}

void plantFarTree(const Sculptor& plot, bool close, Random& random) {
    const glm::vec3 tint(random.between(0.6F, 1.0F), random.between(0.75F, 1.0F), 0.8F);
    const Sculptor tree = plot.turned(360.0F * random.unit()).scaled(random.between(0.8F, 1.3F));
    if (random.unit() < 0.4F) {
        tree.lathe({finishes().crown, 0.5F * tint}, {{0.7F, -2.0F}, {1.6F, 4.0F}, {1.1F, 10.0F}, {0.0F, 16.0F}},
                   {.segments = close ? 7 : 4});
    } else if (close) {
        tree.lathe({palette().diffuse, {0.08F, 0.05F, 0.03F}}, {{0.4F, -2.0F}, {0.25F, 6.0F}}, {.segments = 4});
        for (int clump = 0; clump < 6; ++clump) {
            tree.at(glm::vec3(0.0F, 5.0F, 0.0F) + random.direction() * glm::vec3(2.2F, 1.4F, 2.2F))
                .scaled(random.between(1.4F, 2.0F))
                .lathe({finishes().crown, tint},
                       {{0.0F, -0.8F}, {0.85F, -0.45F}, {1.0F, 0.15F}, {0.62F, 0.7F}, {0.0F, 0.9F}}, {.segments = 7});
        }
    } else {
        tree.lathe({finishes().crown, tint}, {{1.5F, -1.0F}, {4.6F, 4.0F}, {3.3F, 7.8F}, {0.0F, 9.4F}},
                   {.segments = 5});
    }
}

/// Enough for the slope across a plot, and for the land's triangles cutting corners.
float footingAt(glm::vec2 place) {
    const glm::vec2 fall =
        glm::vec2(groundLevel(place + glm::vec2(9.0F, 0.0F)), groundLevel(place + glm::vec2(0.0F, 9.0F))) -
        groundLevel(place);
    return (1.3F * glm::length(fall)) + 1.0F;
}

bool isTaken(glm::vec2 place) {
    const bool byTerrace = place.x > railingLine - 12.0F && place.x < houseLine + 60.0F &&
                           place.y < terraceStart + 10.0F && place.y > terraceEnd - 22.0F;
    return byTerrace || glm::distance(place, cathedralSite) < 42.0F || glm::distance(place, citadelSite) < 62.0F ||
           glm::distance(place, millSite) < 15.0F;
}

} // namespace

glm::vec3 limewash(Random& random) {
    constexpr std::array<glm::vec3, 8> washes{{{0.92F, 0.86F, 0.74F},
                                               {0.95F, 0.92F, 0.86F},
                                               {0.92F, 0.68F, 0.36F},
                                               {0.88F, 0.55F, 0.38F},
                                               {0.94F, 0.8F, 0.52F},
                                               {0.9F, 0.84F, 0.76F},
                                               {0.8F, 0.4F, 0.27F},
                                               {0.93F, 0.76F, 0.62F}}};
    return washes.at(static_cast<std::size_t>(random.unit() * washes.size()));
}

void buildRoof(const Sculptor& eaves, glm::vec2 halfSize, const Paint& gable, glm::vec3 roofTint) {
    constexpr float pitch = 0.4F;
    constexpr float overhang = 0.45F;
    const glm::vec2 reach = halfSize + overhang;
    for (const float degrees : {0.0F, 180.0F}) {
        const Sculptor half = eaves.turned(degrees);
        panel(half, {finishes().roof, roofTint}, {-reach.x, -pitch * overhang, reach.y}, {2.0F * reach.x, 0.0F, 0.0F},
              {0.0F, pitch * reach.y, -reach.y}, {2.0F * reach.x, reach.y});
        half.face(
            gable,
            {{halfSize.x, 0.0F, halfSize.y}, {halfSize.x, 0.0F, -halfSize.y}, {halfSize.x, pitch * halfSize.y, 0.0F}});
    }
}

void buildHouse(const Sculptor& plot, const House& house) {
    const float eavesLevel = storey * static_cast<float>(house.storeys);
    const float height = eavesLevel + house.footing;
    for (int side = 0; side < 4; ++side) {
        const float halfWidth = house.halfSize[side % 2];
        // Upside down, so that whole storeys hang from the eaves.
        panel(plot.turned(90.0F * static_cast<float>(side)), {finishes().facade, house.wallTint},
              {halfWidth, eavesLevel, house.halfSize[1 - (side % 2)]}, {-2.0F * halfWidth, 0.0F, 0.0F},
              {0.0F, -height, 0.0F}, {storey * std::round(2.0F * halfWidth / storey), height});
    }
    const Sculptor eaves = plot.at({0.0F, eavesLevel, 0.0F});
    const Paint plain(palette().diffuse, 0.76F * house.wallTint);
    buildRoof(eaves, house.halfSize, plain, house.roofTint);
    if (house.chimney) {
        const Sculptor stack = eaves.at({0.45F * house.halfSize.x, 0.0F, 0.4F * house.halfSize.y});
        stack.box(plain, {-0.35F, 0.0F, -0.3F}, {0.35F, 2.3F, 0.3F});
        stack.box({palette().diffuse, {0.35F, 0.13F, 0.06F}}, {-0.45F, 2.3F, -0.4F}, {0.45F, 2.45F, 0.4F});
    }
}

void buildQuarter(const Sculptor& world, glm::vec2 corner, float side, Random& random) {
    constexpr float plotWidth = 17.5F;
    const int plots = static_cast<int>(side / plotWidth);
    for (int plot = 0; plot < plots * plots; ++plot) {
        const glm::vec2 jostle{random.between(0.38F, 0.62F), random.between(0.38F, 0.62F)};
        const glm::vec2 place =
            corner + (glm::vec2(plot % plots, plot / plots) + jostle) * (side / static_cast<float>(plots));
        const float density = builtUp(place);
        const float lot = random.unit();
        if (isTaken(place)) {
            continue;
        }
        const bool close = glm::length(place) < 150.0F;
        if (lot < 0.78F * density) {
            // Streets bend slowly across the town.
            const float street = (18.0F * std::sin(0.011F * place.x)) + random.between(-16.0F, -4.0F);
            const float gableEnd = random.unit() < 0.35F ? 90.0F : 0.0F;
            const float fading = random.between(0.6F, 1.0F);
            const House house{.halfSize = {random.between(5.5F, 8.2F), random.between(4.0F, 5.8F)},
                              .storeys =
                                  static_cast<int>(random.between(2.0F, glm::length(place) < 70.0F ? 3.4F : 4.3F)),
                              .wallTint = limewash(random),
                              .roofTint = fading * glm::vec3(1.0F, random.between(0.78F, 1.0F), 0.9F),
                              .chimney = close,
                              .footing = footingAt(place)};
            buildHouse(onGround(world, place).turned(street + gableEnd), house);
        } else if (lot < (0.88F * density) + 0.07F && glm::length(place) > 75.0F) {
            plantFarTree(onGround(world, place), close, random);
        }
    }
}

} // namespace vitrine::town
