#pragma once

#include "core/bounds.hpp"
#include "core/size.hpp"

#include <glm/glm.hpp>

namespace vitrine {

/// Where a camera stands and what it looks at. Y is up.
struct Pose {
    glm::vec3 eye{0.0F, 0.0F, 1.0F};
    glm::vec3 target{0.0F};

    bool operator==(const Pose&) const = default;
};

struct Camera {
    Pose pose;
    float fovDegrees = 50.0F; ///< Vertical.
    float rollDegrees = 0.0F; ///< Counter-clockwise, as seen from behind it.

    /// From another renderer's view matrix, which turns and moves but does not scale, and looks down -Z.
    [[nodiscard]] static Camera fromViewMatrix(const glm::mat4& worldToView, float fovDegrees);

    /// A three-quarter view that holds the whole box.
    [[nodiscard]] static Camera framing(const Bounds& bounds);

    /// After a turn about the vertical through its target.
    [[nodiscard]] Camera orbited(float degrees) const;

    /// Columns: right, up and backward, in world space.
    [[nodiscard]] glm::mat3 axes() const;
    [[nodiscard]] glm::mat4 worldToView() const;

    /// Reversed Z with no far plane: stored depth is `nearPlane / distance`, and 0 where nothing was drawn.
    [[nodiscard]] glm::mat4 viewToClip(float aspect, float nearPlane) const;

    /// Half the width and height of the view at unit distance.
    [[nodiscard]] glm::vec2 halfExtent(float aspect) const;

    /// The unit world direction through a point of the image, in pixels from its top left corner.
    [[nodiscard]] glm::vec3 rayThrough(glm::vec2 pixel, Size size) const;

    bool operator==(const Camera&) const = default;
};

} // namespace vitrine
