#pragma once

#include "techniques/environment/shadow_proxies.hpp"
#include "world/world.hpp"

namespace vitrine::environment {

[[nodiscard]] inline ShadowProxies proxiesOf(const World& world, const Material* floor = nullptr,
                                             const Material* clear = nullptr) {
    std::vector<MovingModel> moving;
    for (const Instance& instance : world.instances()) {
        moving.push_back({&instance.body.model(), instance.placementAt, instance.range});
    }
    return {world.model(), moving, floor, clear};
}

} // namespace vitrine::environment
