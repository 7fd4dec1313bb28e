#pragma once

#include "gl/state_guard.hpp"
#include "gpu/frame.hpp"

namespace vitrine {

/// Gives frames to techniques that run inside another renderer, in its own context.
class FrameHost {
public:
    /// A frame, for as long as which the GL state is Vitrine's. At the end of its scope the caller's returns.
    // NOLINTNEXTLINE(misc-multiple-inheritance): the guard must be made before the frame, which uses GL
    class Scope : gl::StateGuard, public Frame {
    public:
        Scope(const Moment& moment, FrameHost& host)
            : Frame(moment, host.options_, {}, host.recorder_, host.outputs_) {}
    };

    /// The context must be current, now and whenever a technique is used or destroyed. `load` finds its functions, as
    /// glfwGetProcAddress does. Throws DriverError if it is older than OpenGL 4.5.
    explicit FrameHost(GLADloadfunc load, gl::TimerMode timing = gl::TimerMode::Off)
        : recorder_((gl::loadDriver(load), timing)) {}

    /// Call once a frame. `target` names a texture of the view's size with linear light, for the techniques that draw
    /// or filter the picture.
    [[nodiscard]] Scope beginFrame(const View& view, double seconds = 0.0, GLuint target = 0) {
        if (view.size != options_.size) {
            cut();
        }
        if (index_ == 0 || target != outputs_.color.name()) {
            outputs_.color = target != 0 ? gl::Texture::borrow(target, gl::Filter::Linear) : gl::Texture();
        }
        options_.size = view.size;
        recorder_.beginFrame();
        return {{.view = view, .time = seconds, .index = index_++}, *this};
    }

    /// Makes the next frame forget all history. Call it when the camera jumps or a setting changes.
    void cut() { index_ = 0; }

    /// The last frame's counters, and how it asks to be tone mapped.
    [[nodiscard]] const FrameOutputs& outputs() const { return outputs_; }
    /// The passes of the newest frame that the GPU has finished, unless timing is off.
    [[nodiscard]] const gl::FrameTiming& timing() { return recorder_.latestTiming(); }

private:
    gl::PassRecorder recorder_;
    FrameOptions options_{.mode = FrameMode::Steady, .allocatesTarget = false};
    FrameOutputs outputs_;
    std::uint32_t index_ = 0;
};

} // namespace vitrine
