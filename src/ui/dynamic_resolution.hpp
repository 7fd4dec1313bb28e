#pragma once

#include "core/resolution_controller.hpp"
#include "gpu/resampler.hpp"

namespace vitrine::ui {

/// Keeps the window responsive in any scene, by drawing a smaller picture while anything changes.
///
/// Scenes allocate their buffers for one size and lose their history at another. So the scale moves in steps, only
/// when the frame time is well off its goal, and the frames that follow a step are not timed.
class DynamicResolution {
public:
    /// On a software driver it starts at its lowest scale, with a frame rate that is within reach.
    explicit DynamicResolution(bool softwareDriver);

    /// Takes the cost of the last frame, and returns the size at which to draw the next.
    [[nodiscard]] Size next(Size window, const FrameClock& clock, bool changing);

    /// Counts the picture as still at once, so that it is whole until something changes.
    void rest();

    /// That of the last size.
    [[nodiscard]] float scale() const { return scale_; }

    bool enabled = false;
    float framesPerSecond = 60.0F;
    float lowestScale = 0.5F;
    ScalingFilter filter = ScalingFilter::Bicubic;

private:
    ResolutionController controller_;
    float scale_ = 1.0F;
    double stillMilliseconds_ = 0.0;
    int timingDelay_; ///< How many frames it takes for a timing to arrive.
    int untimedFrames_ = 0;
};

} // namespace vitrine::ui
