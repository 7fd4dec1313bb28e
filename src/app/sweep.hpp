#pragma once

#include "app/measured_run.hpp"
#include "app/view_options.hpp"

namespace vitrine::app {

/// What tells one run of a scene from the others.
using Setting = std::vector<Assignment>;

/// All the runs of a sweep are in memory at once.
inline constexpr std::size_t maxRuns = 64;

/// The product of NAME=A,B,C for each. Throws InputError.
[[nodiscard]] std::vector<Setting> combinations(const SceneInfo& scene, std::span<const std::string> sweeps);

struct TimingOptions {
    bool steady = false; ///< Whether the clock runs and caches are kept.
    int frames = 30;
    bool stopsEarly = true; ///< If the frames are slow.
};

/// One frame of each setting in turn, with a copy between them, so that all meet the same drift of the machine. The
/// copies' times are appended to `allCopies`.
[[nodiscard]] std::vector<MeasuredRun> timeInterleaved(const ViewRequest& request, std::span<const Setting> settings,
                                                       const TimingOptions& options, io::FileGuard& guard,
                                                       std::vector<double>& allCopies);

} // namespace vitrine::app
