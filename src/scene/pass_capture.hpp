#pragma once

#include "inspect/frame_capture.hpp"
#include "scene/runner.hpp"

namespace vitrine {

/// Lets `draw` make a frame with `runner` under the observer that it is given, and returns that frame's passes.
[[nodiscard]] inline inspect::CapturedFrame capturePasses(const Runner& runner, inspect::CaptureOptions options,
                                                          const std::function<void(gl::PassObserver*)>& draw) {
    inspect::FrameCapture capture(std::move(options));
    draw(&capture);
    for (const ExposedBuffer& buffer : runner.outputs().buffers) {
        capture.nameBuffer(*buffer.texture, buffer.info->name);
    }
    return capture.take();
}

} // namespace vitrine
