#pragma once

#include "techniques/antialiasing/temporal.hpp"

namespace vitrine::aa {

/// Upscaling from two frames that lie half a pixel apart, which sample a quincunx (Binks 2011). The older one is not
/// reprojected: it fades wherever either frame shows motion.
class TwoFrame {
public:
    [[nodiscard]] static glm::vec2 jitter(std::uint32_t step) { return glm::vec2(step % 2 == 0 ? 0.5F : 0.0F); }

    /// Fills the frame's target. The older frame weighs 1 / (1 + `fade` v²), for a speed v in pixels.
    void resolve(Frame& frame, const JitteredPicture& picture, float fade);

private:
    History enlarged_; ///< With the square of the speed in alpha.
    gl::Program program_ = gl::Program::fullscreen("antialiasing/two_frame.frag");
};

} // namespace vitrine::aa
