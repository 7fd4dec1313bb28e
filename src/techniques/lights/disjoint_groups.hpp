#pragma once

#include "techniques/lights/light.hpp"

#include <span>
#include <vector>

namespace vitrine::light_prepass {

/// Gives each sphere a group, counted from 0, so that no two of one group overlap: a greedy colouring in a sweep
/// along x.
[[nodiscard]] std::vector<int> disjointGroups(std::span<const Sphere> spheres);

} // namespace vitrine::light_prepass
