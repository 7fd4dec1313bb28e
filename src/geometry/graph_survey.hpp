#pragma once

#include "core/asset.hpp"
#include "geometry/animation.hpp"

#include <map>

/// What is measured of a scene graph before it is assembled.
namespace vitrine::geometry {

/// The nodes that show each shape.
using ShapeUsers = std::map<std::uint32_t, std::vector<std::uint32_t>>;

[[nodiscard]] std::size_t trianglesOf(const graph::Shape& shape);
[[nodiscard]] std::size_t verticesOf(const graph::Shape& shape);

/// Of the shapes that have triangles. Throws InputError if none is shown.
[[nodiscard]] ShapeUsers usersOfShapes(const graph::SceneGraph& graph);

/// Only the materials and their images.
[[nodiscard]] Asset::Counts countsOf(std::span<const Material> materials);
/// Throws InputError beyond the limits of instances and of triangles drawn.
[[nodiscard]] Asset::Counts countsOf(const graph::SceneGraph& graph, const ShapeUsers& users);

/// Zero, unless the model lies so far out that floats would be coarse there. Throws InputError beyond
/// limits::coordinate.
[[nodiscard]] glm::dvec3 originFor(const graph::SceneGraph& graph, const ShapeUsers& users, const Animator& animator);

} // namespace vitrine::geometry
