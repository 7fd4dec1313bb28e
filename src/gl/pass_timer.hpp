#pragma once

#include "gl/object.hpp"
#include "gl/pass_label.hpp"

#include <array>
#include <string_view>
#include <vector>

namespace vitrine::gl {

struct PassTime {
    std::string_view name;
    double milliseconds = 0.0;
    std::string_view purpose;
};

struct FrameTiming {
    std::uint64_t frame = 0;      ///< Counts from 1; 0 until a frame has been measured.
    double milliseconds = 0.0;    ///< From the start of the first pass to the end of the last.
    std::vector<PassTime> passes; ///< In order of first use. Passes that share a name are added up.
};

enum class TimerMode {
    Off,
    /// Timestamps are read some frames later, when they are ready. The CPU never waits for the GPU.
    Asynchronous,
    /// Each pass is finished before the next starts. A software driver rasterises long after it has stamped the time,
    /// so without this its passes read 10 to 1000 times too short; and it has no pipeline to stall.
    Serialized,
};

[[nodiscard]] TimerMode timerModeForDriver();

/// Times passes with timestamp queries.
class PassTimer {
public:
    explicit PassTimer(TimerMode mode) : mode_(mode) {}

    void beginFrame();
    /// Leaves the frame that has just begun out of the timings.
    void skipFrame() { recording_ = nullptr; }
    void beginPass(PassLabel label);
    void endPass();
    /// The number of the frame that has last begun.
    [[nodiscard]] std::uint64_t frame() const { return frame_; }

    /// The newest frame whose queries have all arrived. Never waits, so after glFinish it is the last frame drawn.
    const FrameTiming& latest();

private:
    struct Interval {
        PassLabel label{""};
        Object start{ObjectKind::Query, GL_TIMESTAMP};
        Object end{ObjectKind::Query, GL_TIMESTAMP};
    };

    struct Slot {
        std::vector<Interval> intervals;
        std::size_t used = 0;
        std::uint64_t frame = 0;
    };

    void read(Slot& slot);

    TimerMode mode_;
    std::array<Slot, 4> slots_;
    Slot* recording_ = nullptr; // Null in a frame that goes untimed because the GPU is too far behind.
    std::uint64_t frame_ = 0;
    FrameTiming latest_;
};

} // namespace vitrine::gl
