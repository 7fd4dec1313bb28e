#pragma once

#include "gl/readback.hpp"
#include "scene/comparison.hpp"

#include <future>

namespace vitrine::ui {

/// The error between two runners, a moment late: frames are copied back and measured while the window goes on.
class LiveError {
public:
    /// Call when either has drawn another frame.
    void outdate() { outdated_ = true; }
    /// Whether the metrics are not yet those of the last frames, and so `update` has work to do.
    [[nodiscard]] bool busy() const { return outdated_ || shape_ || measuring_.valid(); }
    /// Both must have the buffer.
    void update(const Runner& a, const Runner& b, std::string_view buffer);

    [[nodiscard]] const std::optional<measure::Metrics>& metrics() const { return metrics_; }

private:
    struct Transfer {
        gl::Readback values;
        gl::Readback coverage;
        ComparandCopy copy;

        void start(const Comparand& side);
        [[nodiscard]] bool arrived();
    };

    std::string buffer_;
    bool outdated_ = true;
    std::optional<Comparand> shape_; // Set while transfers are under way.
    std::array<Transfer, 2> transfers_;
    std::future<measure::Metrics> measuring_;
    std::chrono::steady_clock::time_point nextStart_;
    std::optional<measure::Metrics> metrics_;
};

} // namespace vitrine::ui
