#pragma once

#include "gpu/view.hpp"

namespace vitrine::optics {

/// The outline of the aperture, with the area of the unit disc whatever its shape.
struct Iris {
    int blades = 0; ///< Fewer than three is round.

    /// Maps the unit square onto it evenly: the first coordinate goes round, the second outwards.
    [[nodiscard]] glm::vec2 pointAt(glm::vec2 unit) const;
    /// From its centre to a corner, and to the middle of a side.
    [[nodiscard]] float outerRadius() const;
    [[nodiscard]] float innerRadius() const;
};

/// A thin lens (Potmesil and Chakravarty 1981). Lengths are in model units.
struct Lens {
    float aperture = 0.0F; ///< The diameter.
    float focus = 1.0F;
    Iris iris;

    /// The signed radius of the circle of confusion, in pixels, is x + y * stored depth. It is negative before the
    /// plane of focus, and linear because reversed depth is the reciprocal of distance.
    [[nodiscard]] glm::vec2 confusionIn(const View& view) const;

    /// The view through a point of the aperture, sheared so that the plane of focus stays where it is.
    [[nodiscard]] View through(const View& view, glm::vec2 unit) const;
};

} // namespace vitrine::optics
