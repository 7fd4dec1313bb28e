#pragma once

#include "techniques/environment/shadow_proxies.hpp"
#include "world/world.hpp"

namespace vitrine::environment {

/// The most that an instance enlarges its body, as it starts.
[[nodiscard]] inline float scaleOf(const Instance& instance) {
    const glm::mat4 placement = instance.placementAt(0.0);
    float scale = 0.0F;
    for (std::size_t index = 0; index < (instance.copies ? instance.copies->placed.size() : 1); ++index) {
        const glm::mat3 axes(instance.copies ? placement * instance.copies->at(index, 0.0).transform : placement);
        scale = std::max({scale, glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2])});
    }
    return scale;
}

[[nodiscard]] inline ShadowProxies proxiesOf(const World& world, const Material* floor = nullptr,
                                             const Material* clear = nullptr) {
    std::vector<BodyShape> bodies;
    for (const Instance& instance : world.instances()) {
        // One that starts out small may grow, so none is simplified by more than at its own size.
        const float scale = std::max(scaleOf(instance), world.drawables().instances[bodies.size()].moves ? 1.0F : 0.0F);
        bodies.push_back({instance.poseAt ? nullptr : &instance.body.model(), scale});
    }
    return {world, world.model(), bodies, floor, clear, world.shadowed()};
}

} // namespace vitrine::environment
