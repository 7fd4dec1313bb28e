#pragma once

#include "render/frame.hpp"
#include "render/shadow_casters.hpp"
#include "scenes/environment-lighting/environment.hpp"
#include "scenes/environment-lighting/light_cells.hpp"
#include "scenes/environment-lighting/proxies.hpp"
#include "techniques/environment/shadow_maps.hpp"

namespace vitrine::environment {
struct Casters : ShadowProxies {
    explicit Casters(const Set& set, const Material* floor = nullptr, const Material* clear = nullptr)
        : ShadowProxies(proxiesOf(set, floor, clear)) {}
};
} // namespace vitrine::environment
