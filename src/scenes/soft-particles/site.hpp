#pragma once

#include "techniques/particles/obstacle_field.hpp"
#include "world/world.hpp"

namespace vitrine::particles {

/// A place for a fire in or beside a user's model: on its floor, near its middle, with room above. Open sky is
/// preferred. Where the model has no floor, the bottom of its bounds is one.
[[nodiscard]] glm::vec3 findClearing(const World& world, const ObstacleField& obstacles, float metre);

} // namespace vitrine::particles
