#pragma once

#include "gpu/drawables.hpp"

namespace vitrine::reflections {

/// A user's model with no more than the room's shader can draw, so that the path tracer sees no more either: colour,
/// emission and a mask, on one set of UVs. What is blended is masked at one half.
[[nodiscard]] Model asDiffuseRoom(Model room);

/// In words, what that takes from a world.
[[nodiscard]] std::vector<std::string_view> lostInRoom(const Drawables& drawables);

} // namespace vitrine::reflections
