#pragma once

#include "core/range.hpp"

#include <optional>

namespace vitrine {

/// For each frame, not each second. The defaults stay stable when timings arrive four frames late.
struct PidGains {
    float proportional = 0.08F;
    float integral = 0.12F;
    float derivative = 0.02F;
};

struct ResolutionGoal {
    float milliseconds = 1000.0F / 60.0F;
    Range<float> scales{0.5F, 1.0F};
    PidGains gains;
};

struct FrameClock {
    double gpuMilliseconds = 0.0;
    double intervalMilliseconds = 0.0; ///< Since the frame before, on the wall clock. Zero if it is not known.
};

/// Chooses the scale at which to draw so that frames take the time that they should (Binks 2011), with a PID
/// controller (Wong and Wang 2009). It is told the time, and reads no clock.
///
/// Cost goes with a power of the scale, so the error is log(goal / time) and the output is log(scale): the loop then
/// has the same gain on any machine.
class ResolutionController {
public:
    /// Starts again from a scale.
    void reset(float scale);
    /// Takes the cost of a frame, and returns the scale for the next.
    float update(const FrameClock& clock, const ResolutionGoal& goal);

    [[nodiscard]] float scale() const { return scale_; }

private:
    float scale_ = 1.0F;
    float integral_ = 0.0F;
    std::optional<float> lastError_;
};

} // namespace vitrine
