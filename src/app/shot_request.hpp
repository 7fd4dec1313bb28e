#pragma once

#include "app/commands.hpp"
#include "scene/command_line.hpp"
#include "scene/shot.hpp"

namespace vitrine::app {

/// `--path` and `--frames`, checked.
struct ShotRequest {
    CameraMove move;
    int frames = 1;
    Arguments arguments; ///< That ask for the same from any folder. None for a still.

    /// Without --frames, a file's path gets as many as it lasts, and an orbit `orbitFrames`. Throws InputError.
    [[nodiscard]] static ShotRequest resolve(const ShotOptions& options, int orbitFrames, io::FileGuard& guard);
    /// For measuring, where a moving camera needs two frames at least.
    [[nodiscard]] static ShotRequest forScoring(const ShotOptions& options, io::FileGuard& guard);

    [[nodiscard]] Shot from(const SceneInstance& start) const { return {start, move, frames}; }
};

} // namespace vitrine::app
