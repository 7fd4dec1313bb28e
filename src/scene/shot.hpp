#pragma once

#include "measure/flicker.hpp"
#include "scene/camera_path.hpp"
#include "scene/runner.hpp"

namespace vitrine {

/// A turn about the vertical through the camera's target.
struct Orbit {
    static constexpr double degreesEachFrame = 0.25;

    /// Spread over the frames so that one more would end it, and so 360 loops. Without it, degreesEachFrame holds.
    std::optional<double> degrees;
};

/// How the camera moves in a shot. With none of the others, it stays as the view has it.
using CameraMove = std::variant<std::monostate, Orbit, CameraPath>;

/// Frames 1/60 s apart, which a runner draws as one continuous history. A path is spread over all of them.
class Shot {
public:
    /// It starts from the instance's present camera and time.
    Shot(const SceneInstance& start, CameraMove move, int frames);

    [[nodiscard]] int frames() const { return frames_; }
    [[nodiscard]] double timeAt(int frame) const { return time_ + (frame * timeStep); }

    /// Frames come in order. The first is a still, so that the history starts settled.
    void draw(Runner& runner, int frame, const FrameOptions& options) const;

private:
    CameraMove move_;
    int frames_;
    Camera camera_;
    double time_;
};

/// How the runner's last frame follows from one that it drew through `then` at `seconds`. It waits for the GPU.
[[nodiscard]] measure::Motion motionSince(Runner& runner, const View& then, double seconds);

} // namespace vitrine
