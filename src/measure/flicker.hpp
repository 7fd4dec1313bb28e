#pragma once

#include "measure/comparison.hpp"

namespace vitrine::measure {

/// How a frame follows from the one before it.
struct Motion {
    /// As MotionVectors gives them: each pixel's way from then to now in heights of the picture, y up, and log2 of its
    /// stored depth.
    FloatImage velocities;
    float zoom = 1.0F;   ///< The height of the view now, over that of then.
    float travel = 0.0F; ///< Of the eye, in distances of the near plane.
};

/// Measures how much the error of a surface changes from one frame to the next. An error that stays where it is on its
/// surface scores 0, however large it is. Nor does a change count as far as the reference changes too, as it does with
/// its own noise and aliasing, and with moving light.
class FlickerMeter {
public:
    /// Takes each frame in turn, and returns the mean absolute change over the pixels that were in sight in both.
    /// There is none for the first frame, or if no pixel was.
    [[nodiscard]] std::optional<double> next(const Comparison& comparison, const Motion& motion);

private:
    struct Past {
        std::array<FloatImage, 2> sharp; ///< The side that is judged, and the reference.
        std::array<FloatImage, 2> smooth;
        FloatImage velocities;
    };

    Past past_;
};

} // namespace vitrine::measure
