#pragma once

#include "reference/ray_scene.hpp"
#include "world/world.hpp"

#include <future>

namespace vitrine::reference {

/// Built by the first thread that asks for its value. It may outlive its world.
using SharedRays = std::shared_future<std::unique_ptr<const RayScene>>;

/// Ray queries against what stands still in a world.
[[nodiscard]] inline const SharedRays& raysOf(const World& world) {
    if (!world.rayCache().has_value()) {
        world.rayCache() = SharedRays(std::async(
            std::launch::deferred, [model = world.sharedModel()] { return std::make_unique<const RayScene>(model); }));
    }
    return std::any_cast<const SharedRays&>(world.rayCache());
}

} // namespace vitrine::reference
