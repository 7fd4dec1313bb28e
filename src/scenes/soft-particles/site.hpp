#pragma once

#include "reference/world_rays.hpp"
#include "techniques/particles/obstacle_field.hpp"
#include "world/world.hpp"

namespace vitrine::particles {

/// A place for a fire in or beside a user's model: on its floor, near its middle, with room above. Open sky is
/// preferred. Where the model has no floor, the bottom of its bounds is one. It looks only at what stands still.
[[nodiscard]] inline glm::vec3 findClearing(const World& world, const ObstacleField& obstacles, float metre) {
    const Bounds& bounds = world.contentInfo().bounds;
    const reference::RayScene& rays = *reference::raysOf(world).get();
    const glm::vec3 up(0.0F, 1.0F, 0.0F);
    const glm::vec3 towardEye = glm::normalize(world.contentInfo().camera.pose.eye - bounds.center());

    constexpr int spots = 21;
    glm::vec3 best = bounds.center();
    float leastFault = std::numeric_limits<float>::max();
    for (int spot = 0; spot < spots * spots; ++spot) {
        const glm::ivec2 cell(spot % spots, spot / spots);
        const glm::vec2 across = (glm::vec2(cell) + 0.5F) / float{spots};
        const glm::vec3 above =
            glm::mix(bounds.min, bounds.max, glm::vec3(across.x, 0.4F, across.y)) + 0.01F * metre * up;
        const std::optional<reference::Hit> floor = rays.intersect({above, -up});
        const glm::vec3 place(above.x, floor ? floor->position.y : bounds.min.y, above.z);

        // Each term is in metres of the effect.
        const glm::vec3 fromMiddle = (place - bounds.center()) * glm::vec3(1.0F, 0.0F, 1.0F) / metre;
        const float cramped = std::max(1.2F - (obstacles.distanceAt(place + 1.4F * metre * up) / metre), 0.0F);
        const float fault = glm::length(fromMiddle) - (0.5F * glm::dot(fromMiddle, towardEye)) +
                            (3.0F * (place.y - bounds.min.y) / metre) + (12.0F * cramped) +
                            (rays.occluded({above, up}) ? 10.0F : 0.0F);
        if (fault < leastFault) {
            leastFault = fault;
            best = place;
        }
    }
    return best;
}

} // namespace vitrine::particles
