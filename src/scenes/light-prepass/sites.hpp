#pragma once

#include "core/model.hpp"
#include "reference/ray_scene.hpp"

namespace vitrine::light_prepass {

/// A point on a surface, for a light to hover over.
struct Perch {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F, 1.0F, 0.0F};
};

/// Spread evenly over a model's area, on the side that its normals face. Every prefix is spread evenly too.
/// With a `region`, only over what lies in it, and over as much of any level ground as does.
[[nodiscard]] std::vector<Perch> sitesByArea(const Model& model, std::size_t count,
                                             const std::optional<Bounds>& region = {});

/// Where rays from within `air` land, which leaves out faces that are buried or on the outside.
/// Some of the rays must hit something.
[[nodiscard]] std::vector<Perch> sitesSeenFrom(const Bounds& air, const reference::RayScene& rays, std::size_t count);

} // namespace vitrine::light_prepass
