#pragma once

#include "core/asset.hpp"
#include "geometry/animation.hpp"

namespace vitrine::geometry {

/// Gives an asset the cameras and lights that a graph's nodes carry. `bounds` holds all that is drawn.
/// Throws InputError beyond limits::lights.
void addCamerasAndLights(Asset& asset, const graph::SceneGraph& graph, const std::shared_ptr<const Animator>& animator,
                         const Bounds& bounds);

} // namespace vitrine::geometry
