#pragma once

#include "world/world.hpp"

/// A hill town a kilometre across, seen from a terrace above it. Lengths are in metres.
namespace vitrine::town {

inline constexpr float hazeDistance = 4200.0F;

/// The geometry is generated on first use, and shared from then on.
[[nodiscard]] World build();

[[nodiscard]] Camera camera();

} // namespace vitrine::town
