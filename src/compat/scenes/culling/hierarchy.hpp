#pragma once

#include "geometry/bvh.hpp"
#include "released_names.hpp"

namespace vitrine::culling {
using Hierarchy = geometry::Bvh;
using Node = geometry::BvhNode;
using geometry::enclose;
using geometry::leavesOf;
using geometry::surfaceOf;

[[nodiscard]] inline Hierarchy buildHierarchy(std::span<const Bounds> boxes) {
    return geometry::buildBvh(boxes);
}
} // namespace vitrine::culling
