#pragma once

#include "core/camera.hpp"

#include <vector>

namespace vitrine::culling {

/// A closed, level path that carries a camera.
class Route {
public:
    /// Through places (x, z), with its corners rounded over about `rounding`. It starts at the first.
    Route(std::vector<glm::vec2> corners, float rounding);

    /// A circle about the middle of a box, through the place of `start`.
    [[nodiscard]] static Route around(const Bounds& bounds, glm::vec3 start);

    /// Moves and turns a pose as the path does over a distance from its start.
    [[nodiscard]] Pose carry(const Pose& pose, double distance) const;

private:
    [[nodiscard]] glm::vec2 onCorners(double distance) const;
    [[nodiscard]] glm::vec2 placeAt(double distance) const;
    [[nodiscard]] float headingAt(double distance) const;

    std::vector<glm::vec2> corners_; ///< The first is also the last.
    std::vector<double> distances_;  ///< To each.
    double rounding_;
};

} // namespace vitrine::culling
