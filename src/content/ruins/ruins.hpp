#pragma once

#include "core/camera.hpp"
#include "core/model.hpp"

/// The built-in set: what is left of a cloister, in a hollow among rocks. Metres, with the fireplace at the origin.
namespace vitrine::ruins {

/// Where the particles go.
inline const Bounds court{{-14.0F, -0.9F, -15.0F}, {14.0F, 9.0F, 10.0F}};
inline constexpr glm::vec3 towardSun{-0.62F, 0.12F, 0.78F};

/// Generated on first use.
[[nodiscard]] std::shared_ptr<const Model> model();

[[nodiscard]] Camera camera();

} // namespace vitrine::ruins
