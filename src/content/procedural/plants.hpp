#pragma once

#include "content/procedural/sculptor.hpp"
#include "core/sampling.hpp"

namespace vitrine::procedural {

struct Canopy {
    glm::vec3 center{0.0F};
    glm::vec3 radii{0.5F};
    int sprigs = 100;
    float sprigSize = 0.3F;
    glm::vec3 tint{1.0F};
    float blossomFraction = 0.0F;
    glm::vec3 blossomTint{1.0F};
};

/// An ellipsoid of leaf cards that face roughly outwards.
void growCanopy(const Sculptor& sculptor, const Canopy& canopy, Random& random);

/// A small citrus tree, about 2.6 m tall, standing on the origin.
void growOrangeTree(const Sculptor& sculptor, Random& random);

/// A cypress of the given height.
void growCypress(const Sculptor& sculptor, float height, Random& random);

/// A climber that rises from `root` to `top`, thickening into flower as it goes.
void growClimber(const Sculptor& sculptor, glm::vec3 root, glm::vec3 top, glm::vec3 blossomTint, Random& random);

} // namespace vitrine::procedural
