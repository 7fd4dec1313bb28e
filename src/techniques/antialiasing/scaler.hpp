#pragma once

#include "core/resolution_controller.hpp"
#include "gpu/frame.hpp"

#include <chrono>

namespace vitrine::aa {

enum class Resolution { Native, Fixed, Dynamic };
enum class Clock { Model, Measured };

struct ScaleSettings {
    Resolution resolution = Resolution::Native;
    float scale = 0.6F;
    Clock clock = Clock::Model;
    float modelLoad = 40.0F; ///< The model's frame takes 2 ms, and this times the square of the scale.
    ResolutionGoal goal{.scales = {0.3F, 1.0F}};

    /// The scale that buffers must have room for.
    [[nodiscard]] float capacity() const;
};

/// Chooses each frame's scale, and keeps the clock for the controller.
class Scaler {
public:
    [[nodiscard]] float next(Frame& frame, const ScaleSettings& settings);

private:
    [[nodiscard]] FrameClock measure(const Frame& frame);

    ResolutionController controller_;
    std::chrono::steady_clock::time_point lastFrame_;
};

} // namespace vitrine::aa
