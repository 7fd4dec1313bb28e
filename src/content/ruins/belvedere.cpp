#include "content/ruins/belvedere.hpp"

#include "content/procedural/plants.hpp"
#include "content/ruins/plan.hpp"
#include "core/content_cache.hpp"

namespace vitrine::ruins {
namespace {

constexpr float terraceRadius = 12.0F;
constexpr float parapetHeight = 0.42F;

void buildTerrace(const Sculptor& site) {
    constexpr int sides = 28;
    site.lathe(palette().ashlar,
               {{terraceRadius + 4.0F, -30.0F},
                {terraceRadius + 0.5F, parapetHeight},
                {terraceRadius, parapetHeight},
                {terraceRadius, 0.0F}},
               {.segments = sides, .faceted = true});
    const auto rim = [](int corner) {
        const glm::vec2 place = (terraceRadius + 0.1F) * unitCircle(-tau * static_cast<float>(corner) / sides);
        return glm::vec3(place.x, 0.0F, place.y);
    };
    for (int side = 0; side < sides; ++side) {
        site.face(palette().paving, {glm::vec3(0.0F), rim(side), rim(side + 1)});
    }

    static const TiledMaterial melt{{.name = "melt", .baseColor = glm::vec3(0.02F), .emission = {1.5F, 0.14F, 0.003F}}};
    const procedural::LatheOptions octagon{.segments = 8, .faceted = true};
    site.lathe(palette().limestone, {{2.3F, 0.0F}, {2.3F, 0.12F}, {1.8F, 0.12F}}, octagon);
    site.lathe(palette().mosaic, {{1.8F, 0.12F}, {1.8F, 0.55F}}, octagon);
    site.lathe(palette().limestone, {{1.8F, 0.53F}, {1.95F, 0.55F}, {1.95F, 0.66F}, {1.58F, 0.66F}, {1.55F, 0.4F}},
               octagon);
    site.lathe(melt, {{1.6F, 0.52F}, {0.0F, 0.52F}}, octagon);
    // Plates of crust, on Vogel's spiral.
    constexpr int plates = 46;
    for (int plate = 5; plate < plates; ++plate) {
        const auto index = static_cast<float>(plate);
        site.turned(137.5F * index)
            .at({1.45F * std::sqrt(index / plates), 0.52F, 0.0F})
            .turned(71.0F * index)
            .lathe({palette().diffuse, {0.05F, 0.025F, 0.02F}}, {{0.155F + (0.0018F * index), 0.0F}, {0.0F, 0.03F}},
                   {.segments = 5, .faceted = true});
    }
}

void buildArcade(const Sculptor& arcade, Random& random) {
    buildWall(arcade,
              {.length = 12.4F,
               .skyline = {4.0F, 6.4F, 6.9F, 5.8F, 6.3F, 6.1F, 5.8F, 4.6F, 1.0F},
               .openings = {{2.2F, 1.25F, 0.0F, 3.0F}, {5.6F, 1.25F, 0.0F, 3.0F}, {9.0F, 1.25F, 0.0F, 3.0F}},
               .course = 0.5F},
              random);
    procedural::growClimber(arcade, {7.3F, 0.0F, 0.5F}, {6.6F, 5.2F, 0.5F}, {0.8F, 0.08F, 0.42F}, random);
}

void buildPortico(const Sculptor& row, float spacing, Random& random) {
    for (float along = 0.0F; const int drums : {wholePillar, wholePillar, wholePillar, 2}) {
        buildPillar(row.at({along, 0.0F, 0.0F}), drums, random);
        along += spacing;
    }
    for (const float from : {0.0F, spacing}) {
        buildBlock(row, {from == 0.0F ? -0.5F : from + 0.01F, pillarHeight, -0.42F},
                   {from + spacing, pillarHeight + 0.6F, 0.42F}, random);
    }
    buildDrum(row.at({3.2F, 0.38F, -1.6F}).turned(30.0F).turned(90.0F, {1.0F, 0.0F, 0.0F}), 0.4F, 0.8F, random);
}

Belvedere build() {
    const Sculptor site;
    Random random(5);
    constexpr float spacing = 2.6F;
    const Sculptor arcade = site.at({-11.0F, 0.0F, 2.5F}).turned(58.0F);
    const Sculptor row = site.at({7.4F, 0.0F, 0.5F}).turned(102.0F);
    buildTerrace(site);
    buildArcade(arcade, random);
    buildPortico(row, spacing, random);
    procedural::growCypress(site.at({10.2F, -1.0F, -4.6F}), 10.0F, random);

    static const TiledMaterial paper{
        {.name = "paper", .baseColor = glm::vec3(0.2F), .emission = {3.4F, 1.15F, 0.2F}, .twoSided = false}};
    Belvedere built;
    const auto hang = [&](glm::vec3 place, float size) {
        site.at(place).scaled(size).lathe(paper, {{0.0F, -0.9F}, {0.8F, -0.6F}, {0.8F, 0.6F}, {0.0F, 0.9F}},
                                          {.segments = 6});
        built.lanterns.push_back(place);
    };
    // Each ring has a radius, a height and a count.
    for (const glm::vec3 ring : {glm::vec3(3.3F, 0.05F, 18.0F), glm::vec3(6.2F, 0.05F, 30.0F),
                                 glm::vec3(terraceRadius + 0.2F, parapetHeight + 0.05F, 110.0F)}) {
        for (int index = 0; index < static_cast<int>(ring.z); ++index) {
            const glm::vec2 place =
                ring.x * unitCircle(tau * (static_cast<float>(index) + random.between(0.3F, 0.7F)) / ring.z);
            hang({place.x, ring.y, place.y}, 0.06F);
        }
    }
    // Each cord runs from so far along the arcade to so far along the colonnade.
    for (const glm::vec2 ends : {glm::vec2(3.9F, 0.0F), glm::vec2(7.3F, 2.0F * spacing)}) {
        const auto cord = [&](float t) {
            return glm::mix(arcade.place({ends.x, 5.9F, 0.4F}), row.place({ends.y, 5.3F, 0.0F}), t) -
                   glm::vec3(0.0F, (0.55F * ends.x) * t * (1.0F - t), 0.0F);
        };
        site.tube({palette().diffuse, glm::vec3(0.02F)}, 12, glm::vec2(0.013F), cord, 3);
        constexpr int lanterns = 26;
        for (int index = 0; index < lanterns; ++index) {
            hang(cord((static_cast<float>(index) + 0.5F) / lanterns) - glm::vec3(0.0F, 0.08F, 0.0F), 0.085F);
        }
    }
    built.model = std::make_shared<const Model>(site.finish());
    return built;
}

} // namespace

Belvedere belvedere() {
    return *contentCache().get("belvedere", build);
}

} // namespace vitrine::ruins
