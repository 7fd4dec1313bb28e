#pragma once

#include "gpu/motion.hpp"

namespace vitrine::optics {

/// What every motion blur pass works on. The shutter is open for as long after the frame's time as before it.
struct ShutterInputs {
    const gl::Texture& color;
    const GBuffer& surfaces;
    const Drawables& drawables;
    /// Shortly before the frame's time, so that a turning body is blurred along its tangent and not its chord.
    PreviousFrame previous;
    float gain = 1.0F;          ///< Half the exposure, over the time since `earlier`.
    float longestStreak = 1.0F; ///< To each side, in pixels.
    int taps = 12;
    glm::vec2 confusion{0.0F}; ///< Lens::confusionIn, if the colour is to be defocused.
};

} // namespace vitrine::optics
