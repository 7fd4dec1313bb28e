#include "scenes/light-prepass/sites.hpp"

#include "core/sampling.hpp"

#include <algorithm>

namespace vitrine::light_prepass {

std::vector<Perch> sitesByArea(const Model& model, std::size_t count, const std::optional<Bounds>& region) {
    const Mesh& mesh = model.mesh;
    const auto corner = [&](std::size_t triangle, std::size_t which) -> const Vertex& {
        return mesh.vertices[mesh.indices[(3 * triangle) + which]];
    };
    const auto areaVector = [&](std::size_t triangle) {
        const glm::dvec3 first(corner(triangle, 0).position);
        return glm::cross(glm::dvec3(corner(triangle, 1).position) - first,
                          glm::dvec3(corner(triangle, 2).position) - first);
    };
    // For a triangle that leaves the region: the part of its box that does not, which is no more than a point unless
    // it is level.
    const auto patchOf = [&](std::size_t triangle) -> std::optional<Bounds> {
        Bounds box;
        for (std::size_t which = 0; region && which < 3; ++which) {
            box.include(corner(triangle, which).position);
        }
        if (!region || (region->distanceTo(box.min) == 0.0F && region->distanceTo(box.max) == 0.0F)) {
            return std::nullopt;
        }
        const Bounds inside{glm::clamp(box.min, region->min, region->max),
                            glm::clamp(box.max, region->min, region->max)};
        return box.extent().y <= 1e-5F * box.diagonal() ? inside : Bounds{inside.min, inside.min};
    };
    std::vector<double> areaUpTo(mesh.triangleCount());
    double area = 0.0;
    for (std::size_t triangle = 0; triangle < areaUpTo.size(); ++triangle) {
        const std::optional<Bounds> patch = patchOf(triangle);
        area += patch ? double{patch->extent().x} * patch->extent().z : glm::length(areaVector(triangle));
        areaUpTo[triangle] = area;
    }
    Random random(3);
    std::vector<Perch> sites;
    for (std::uint32_t index = 0; index < count; ++index) {
        const double fraction = sobol(index, glm::uvec2(0x5A5A5A5AU)).x;
        const auto triangle =
            static_cast<std::size_t>(std::ranges::lower_bound(areaUpTo, fraction * area) - areaUpTo.begin());
        if (const std::optional<Bounds> patch = patchOf(triangle); patch || area == 0.0) {
            const Bounds box = patch.value_or(model.bounds);
            const float along = random.unit();
            sites.push_back({glm::mix(box.min, box.max, glm::vec3(along, 0.0F, random.unit()))});
            continue;
        }
        const float fromFirst = std::sqrt(random.unit());
        const glm::vec3 across = glm::mix(corner(triangle, 1).position, corner(triangle, 2).position, random.unit());
        const glm::vec3 normal(glm::normalize(areaVector(triangle)));
        sites.push_back({glm::mix(corner(triangle, 0).position, across, fromFirst),
                         glm::dot(normal, corner(triangle, 0).normal) < 0.0F ? -normal : normal});
    }
    return sites;
}

std::vector<Perch> sitesSeenFrom(const Bounds& air, const reference::RayScene& rays, std::size_t count) {
    Random random(5);
    std::vector<Perch> sites;
    while (sites.size() < count) {
        const glm::vec3 within{random.unit(), random.unit(), random.unit()};
        if (const auto hit =
                rays.intersect({.origin = air.min + within * air.extent(), .direction = random.direction()})) {
            sites.push_back({hit->position, hit->normal});
        }
    }
    return sites;
}

} // namespace vitrine::light_prepass
