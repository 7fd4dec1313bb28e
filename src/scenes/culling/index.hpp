#pragma once

#include "techniques/culling/object_table.hpp"
#include "world/world.hpp"

/// The technique's index of a world: its meshes at every level of detail in shared arrays, and a hierarchy over their
/// placements.
namespace vitrine::culling {

/// Each submesh that stands still is an object, and so is each copy of an instance that does. A copy is one
/// more for each material that a Shade cannot hold.
[[nodiscard]] ObjectTable indexOf(const vitrine::World& world);

/// What the index leaves out: what moves, and what is blended.
[[nodiscard]] std::vector<Instance> unindexed(const vitrine::World& world);

/// Of streets::world. The last one is kept and shared.
[[nodiscard]] std::shared_ptr<const ObjectTable> townIndex(int objects);

} // namespace vitrine::culling
