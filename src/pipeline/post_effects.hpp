#pragma once

#include "gpu/motion.hpp"
#include "techniques/antialiasing/temporal.hpp"
#include "techniques/camera/bloom.hpp"

namespace vitrine {

/// What `quality=high` does to any scene's finished picture: temporal anti-aliasing, and then bloom.
class PostEffects {
public:
    /// The frames that a still takes. The last has no jitter.
    [[nodiscard]] static int settlingFrames() { return aa::Temporal::period(false); }
    /// For the view of a frame whose extras include the temporal filter.
    [[nodiscard]] static glm::vec2 jitter(std::uint32_t index) { return aa::Temporal::jitter(index, false); }

    /// `outputs` are the frame's.
    void apply(Frame& frame, const FrameOutputs& outputs);

    /// Whether a frame of this size left a depth buffer. Without one, all of the picture moves as the sky does.
    [[nodiscard]] static bool hasDepth(const FrameOutputs& outputs, Size size);
    /// Of the frame that left `outputs`, as MotionVectors gives them.
    const gl::Texture& velocities(Frame& frame, const FrameOutputs& outputs, const PreviousFrame& previous);

private:
    void resolve(Frame& frame, const FrameOutputs& outputs, const PreviousFrame& previous);

    PreviousFrame previous_;
    gl::Texture noDepth_;
    MotionVectors motion_;
    aa::Temporal temporal_;
    optics::Bloom bloom_;
};

} // namespace vitrine
