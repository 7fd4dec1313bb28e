#include "scenes/reflections/clearing.hpp"

#include "core/sampling.hpp"
#include "reference/ray_scene.hpp"

namespace vitrine::reflections {

Clearing findClearing(const Model& room, std::initializer_list<glm::vec3> viewpoints, float radius) {
    constexpr int places = 128;
    constexpr int headings = 16;
    const glm::vec3 up(0.0F, 1.0F, 0.0F);
    const reference::RayScene rays(std::make_shared<const Model>(room));
    const glm::vec3 extent = room.bounds.extent();
    const float largest = std::max(std::min(extent.x, extent.z), 0.1F * room.bounds.diagonal()) / 6.0F;
    // The largest unit at which an offset from a point stays clear of the room, with a margin.
    const auto fit = [&](glm::vec3 from, glm::vec3 offset) {
        const std::optional<reference::Hit> hit = rays.intersect({from, glm::normalize(offset)});
        return hit ? std::min(0.85F * hit->distance / glm::length(offset), largest) : largest;
    };
    const auto fitInSight = [&](glm::vec3 middle, glm::vec3 viewpoint, float unit) {
        for (const float aside : {0.0F, -0.4F, 0.4F, -0.8F, 0.8F}) {
            const glm::vec3 from = glm::normalize(glm::cross(viewpoint, up)) * (aside * radius);
            unit = std::min(unit, fit(middle + from * unit, viewpoint - from));
        }
        return unit;
    };
    const auto turned = [&](glm::vec3 offset, float heading) {
        return glm::mat3(glm::rotate(glm::mat4(1.0F), heading, up)) * offset;
    };

    // If nothing better is found, they stand small in the middle. The first place tried is the middle too.
    Clearing best{.origin = room.bounds.center() - up * (0.5F * extent.y), .unit = 0.1F * largest};
    for (std::uint32_t place = 0; place < places; ++place) {
        const glm::vec2 fraction = 0.7F * (glm::fract(sobol(place) + 0.5F) - 0.5F);
        const glm::vec3 above =
            room.bounds.center() + extent * glm::vec3(fraction.x, 0.0F, fraction.y) + up * (0.01F * largest);
        const std::optional<reference::Hit> floor = rays.intersect({above, -up});
        if (!floor) {
            continue;
        }
        const glm::vec3 start = floor->position + up * (0.05F * largest);
        float unit = largest;
        for (int i = 0; i < headings; ++i) {
            // Objects must not hang over an edge either.
            const glm::vec3 outwards = turned({0.0F, 0.0F, radius}, tau * static_cast<float>(i) / headings);
            unit = std::min(unit, fit(start, outwards));
            while (unit > best.unit && !rays.occluded({start + outwards * unit, -up, 0.1F * largest})) {
                unit *= 0.9F;
            }
        }
        for (int i = 0; i < headings; ++i) {
            Clearing clearing{floor->position, unit, tau * static_cast<float>(i) / headings};
            for (const glm::vec3 viewpoint : viewpoints) {
                clearing.unit = fitInSight(start, turned(viewpoint, clearing.heading), clearing.unit);
            }
            best = clearing.unit > 1.05F * best.unit ? clearing : best;
        }
    }
    return best;
}

} // namespace vitrine::reflections
