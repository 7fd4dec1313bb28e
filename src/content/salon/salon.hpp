#pragma once

#include "core/model.hpp"
#include "core/panorama.hpp"

/// The built-in room and what moves in it, in metres. The origin is on the floor, amid the moving objects.
namespace vitrine::reflections::salon {

/// The glass of the mirror on the back wall, which faces +Z. The model holds only its frame.
inline const Bounds mirrorGlass{{-1.3F, 0.3F, -2.24F}, {1.3F, 2.75F, -2.24F}};

/// Built on first use.
[[nodiscard]] const Model& room();

/// For a model with no room: a sweep of grey under three soft lights.
[[nodiscard]] std::shared_ptr<const Panorama> studio();

// Each of these is closed, and centred on the origin.
[[nodiscard]] Model ball(float radius);
/// A band with rounded rims that lies flat.
[[nodiscard]] Model ring(float radius, float height);
[[nodiscard]] Model crystal(float radius);

} // namespace vitrine::reflections::salon
