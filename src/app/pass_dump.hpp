#pragma once

#include "inspect/captured_frame.hpp"
#include "io/file_guard.hpp"
#include "scene/runner.hpp"

namespace vitrine::app {

/// What `render --dump-passes` writes: a picture of each input and output, and an index.json.
class PassDump {
public:
    static constexpr std::size_t maxBytes = std::size_t{2} << 30U;

    /// Throws now for a folder that cannot be written, and makes nothing yet.
    PassDump(std::filesystem::path folder, io::FileGuard& guard);

    /// Of the runner's last frame. If any of the files is refused by the guard, none is written.
    void write(const inspect::CapturedFrame& frame, const Runner& runner, io::FileGuard& guard) const;

private:
    std::filesystem::path folder_;
};

} // namespace vitrine::app
