#include "content/courtyard/plan.hpp"
#include "content/procedural/plants.hpp"

#include <array>

namespace vitrine::courtyard {

float buildPot(const Sculptor& sculptor, float radius, const Paint& paint) {
    constexpr float soilLevel = 1.36F;
    const Sculptor pot = sculptor.scaled(radius);
    const procedural::LatheOptions round{.segments = radius > 0.27F ? 22 : 12};
    pot.lathe(paint,
              {{0.62F, 0.0F},
               {0.6F, 0.1F},
               {0.82F, 0.62F},
               {0.92F, 1.28F},
               {1.03F, 1.3F},
               {1.06F, 1.42F},
               {1.0F, 1.52F},
               {0.88F, 1.52F},
               {0.86F, soilLevel}},
              round);
    pot.lathe({palette().diffuse, {0.05F, 0.035F, 0.025F}}, {{0.87F, soilLevel}, {0.0F, soilLevel}}, round);
    return radius * soilLevel;
}

void buildJar(const Sculptor& sculptor, float height, const Paint& paint) {
    const Sculptor jar = sculptor.scaled(height);
    jar.lathe(paint,
              {{0.16F, 0.0F},
               {0.24F, 0.14F},
               {0.33F, 0.36F},
               {0.365F, 0.55F},
               {0.33F, 0.7F},
               {0.23F, 0.81F},
               {0.15F, 0.86F},
               {0.145F, 0.93F},
               {0.2F, 0.97F},
               {0.19F, 1.0F},
               {0.13F, 0.99F},
               {0.11F, 0.85F},
               {0.0F, 0.5F}},
              {.segments = 22});
    for (const float side : {-1.0F, 1.0F}) {
        jar.tube(paint, 6, {0.022F, 0.022F}, [side](float t) {
            return glm::vec3(side * (0.14F + 0.17F * std::sin(0.62F * pi * t) + 0.05F * std::sin(pi * t)),
                             0.91F - (0.2F * t * t), 0.0F);
        });
    }
}

void buildFlowerPot(const Sculptor& sculptor, float radius, Random& random) {
    const std::array<glm::vec3, 4> blossoms{
        {{0.9F, 0.05F, 0.04F}, {0.95F, 0.3F, 0.45F}, {0.95F, 0.9F, 0.85F}, {0.4F, 0.22F, 0.8F}}};
    const bool glazed = random.unit() < 0.25F;
    const float soil =
        buildPot(sculptor, radius, glazed ? Paint(palette().glaze, {0.03F, 0.13F, 0.36F}) : Paint(palette().clay));
    procedural::growCanopy(sculptor,
                           {.center = {0.0F, soil + (0.8F * radius), 0.0F},
                            .radii = radius * glm::vec3(1.35F, 1.0F, 1.35F),
                            .sprigs = 24 + static_cast<int>(340.0F * radius),
                            .sprigSize = 0.11F + (0.4F * radius),
                            .blossomFraction = 0.3F,
                            .blossomTint = blossoms.at(static_cast<std::size_t>(random.unit() * blossoms.size()))},
                           random);
}

} // namespace vitrine::courtyard
