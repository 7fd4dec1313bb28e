#pragma once

#include "core/model.hpp"

#include <vector>

namespace vitrine::geometry {

/// Unindexed triangles of one material: three corners each. A corner whose normal is zero has none yet.
struct Surface {
    Material material;
    std::vector<Vertex> corners;
};

/// Turns triangle soup into a model ready to draw: drops triangles with no area, generates missing normals, shares
/// equal vertices, splits each surface into compact parts, and orders everything for the vertex cache.
[[nodiscard]] Model buildModel(std::vector<Surface> surfaces);

} // namespace vitrine::geometry
