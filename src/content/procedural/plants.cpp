#include "content/procedural/plants.hpp"

#include "content/procedural/palette.hpp"

namespace vitrine::procedural {
namespace {

Paint bark() {
    return {palette().limestone, {0.2F, 0.15F, 0.11F}};
}

} // namespace

void growCanopy(const Sculptor& sculptor, const Canopy& canopy, Random& random) {
    for (int i = 0; i < canopy.sprigs; ++i) {
        const glm::vec3 outward = random.direction();
        const bool flower = random.unit() < canopy.blossomFraction;
        const float depth = flower ? random.between(0.9F, 1.1F) : random.between(0.55F, 1.0F);
        const glm::vec3 facing = glm::normalize(outward + 0.7F * random.direction() + glm::vec3(0.0F, 0.25F, 0.0F));
        const float spin = tau * random.unit();
        const glm::vec3 up = basisAround(facing) * glm::vec3(std::cos(spin), std::sin(spin), 0.0F);
        const float size = canopy.sprigSize * random.between(0.8F, 1.2F) * (flower ? 0.7F : 1.0F);
        // Inner leaves are older and darker.
        const float shade = random.between(0.7F, 1.0F) * std::min(depth + 0.1F, 1.0F);
        sculptor.card(flower ? Paint(palette().blossom, canopy.blossomTint * shade)
                             : Paint(palette().leaves, canopy.tint * shade),
                      canopy.center + outward * canopy.radii * depth - 0.4F * size * up,
                      0.5F * size * glm::cross(up, facing), size * up);
    }
}

void growOrangeTree(const Sculptor& sculptor, Random& random) {
    const glm::vec3 fork(0.03F, 1.15F, 0.0F);
    sculptor.tube(bark(), 5, {0.06F, 0.04F},
                  [&](float t) { return fork * t + glm::vec3(0.035F * std::sin(tau * t), 0.0F, 0.0F); });
    constexpr int boughs = 6;
    for (int bough = 0; bough < boughs; ++bough) {
        const float angle = tau * (static_cast<float>(bough) + 0.5F * random.unit()) / (boughs - 1);
        const glm::vec3 reach =
            bough == 0 ? glm::vec3(0.0F, 1.05F, 0.05F)
                       : glm::vec3(0.45F * std::cos(angle), random.between(0.45F, 0.8F), 0.45F * std::sin(angle));
        sculptor.tube(bark(), 2, {0.03F, 0.012F},
                      [&](float t) { return fork + reach * glm::vec3(t, 0.5F * t * (1.0F + t), t); });
        growCanopy(sculptor, {.center = fork + reach, .radii = {0.44F, 0.38F, 0.44F}, .sprigs = 85, .sprigSize = 0.27F},
                   random);
        for (int fruit = 0; fruit < 5; ++fruit) {
            sculptor.at(fork + reach + 0.39F * random.direction())
                .scaled(0.045F)
                .lathe({palette().glaze, {0.9F, 0.3F, 0.02F}},
                       {{0.0F, -1.0F}, {0.9F, -0.5F}, {0.9F, 0.5F}, {0.0F, 1.0F}}, {.segments = 5});
        }
    }
}

void growCypress(const Sculptor& sculptor, float height, Random& random) {
    const glm::vec3 dark(0.34F, 0.42F, 0.42F);
    const Sculptor tree = sculptor.scaled(height);
    tree.lathe({palette().diffuse, {0.012F, 0.025F, 0.01F}},
               {{0.01F, 0.0F}, {0.06F, 0.2F}, {0.055F, 0.55F}, {0.0F, 0.95F}}, {.segments = 6});
    constexpr int tiers = 12;
    for (int tier = 0; tier < tiers; ++tier) {
        const float rise = static_cast<float>(tier) / (tiers - 1);
        const float radius = 0.008F + (0.085F * std::sqrt(1.0F - rise) * std::min(0.5F + (2.0F * rise), 1.0F));
        growCanopy(tree,
                   {.center = {0.0F, 0.2F + (0.75F * rise), 0.0F},
                    .radii = {radius, 0.06F, radius},
                    .sprigs = 36,
                    .sprigSize = 0.03F + (0.45F * radius),
                    .tint = dark},
                   random);
    }
}

void growClimber(const Sculptor& sculptor, glm::vec3 root, glm::vec3 top, glm::vec3 blossomTint, Random& random) {
    const float phase = tau * random.unit();
    const auto path = [&](float t) {
        const glm::vec3 fraction(t * t * t, t, t);
        return glm::mix(root, top, fraction) + glm::vec3(0.09F * std::sin((11.0F * t) + phase), 0.0F, 0.0F);
    };
    sculptor.tube(bark(), 16, {0.035F, 0.012F}, path);
    constexpr int clumps = 13;
    for (int clump = 0; clump < clumps; ++clump) {
        const float t = 0.3F + (0.7F * std::sqrt(static_cast<float>(clump) / (clumps - 1)));
        const float radius = 0.1F + (0.4F * t * t);
        growCanopy(sculptor,
                   {.center = path(t) + random.direction() * glm::vec3(radius, 0.5F * radius, 0.05F),
                    .radii = {radius, radius, 0.5F * radius},
                    .sprigs = 12 + static_cast<int>(48.0F * t * t),
                    .sprigSize = 0.3F,
                    .blossomFraction = 0.62F * t * t,
                    .blossomTint = blossomTint},
                   random);
    }
}

} // namespace vitrine::procedural
