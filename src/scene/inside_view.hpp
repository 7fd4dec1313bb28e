#pragma once

#include "core/asset.hpp"

namespace vitrine {

struct InsideView {
    Camera camera;
    std::optional<glm::vec3> towardSun; ///< One that lights some of what the camera sees, if any does.
};

/// A view from within a model that has a floor and walls all round, and more to show there than from outside. Nothing
/// for any other. `detail` is where to look.
[[nodiscard]] std::optional<InsideView> findInsideView(const Asset& asset, const Bounds& detail);

} // namespace vitrine
