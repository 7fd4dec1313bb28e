#pragma once

#include <chrono>
#include <functional>

namespace vitrine::io {

struct TrialLimits {
    std::size_t bytes = 0;              ///< Of memory, beyond what the process has.
    std::chrono::seconds processorTime; ///< It may take ten times as long by the clock.
};

enum class TrialOutcome { Finished, Crashed, TookTooLong, TookTooMuchMemory };

/// Runs `work` in a copy of this process, which prints nothing and whose results are thrown away: a test of whether a
/// library survives a file. An InputError that it throws is thrown here. `work` must
/// take no lock that another thread may hold.
[[nodiscard]] TrialOutcome tryInChildProcess(const std::function<void()>& work, TrialLimits limits);

} // namespace vitrine::io
