#pragma once

#include "gl/readback.hpp"
#include "scene/comparison.hpp"

#include <future>

namespace vitrine::ui {

/// A side of a comparison: a frame that is on the GPU, or an image that is on the CPU already.
using ErrorSource = std::variant<Comparand, std::shared_ptr<const measure::Signal>>;

/// The error between two sides, a moment late: frames are copied back and measured while the window goes on.
class LiveError {
public:
    /// Call when either side has changed.
    void outdate() { outdated_ = true; }
    /// Call when they are other sides altogether.
    void forget();
    /// Whether the metrics are not yet those of the last frames, and so `update` has work to do.
    [[nodiscard]] bool busy() const { return outdated_ || transferring_ || measuring_.valid(); }
    /// The sides show `buffer`.
    void update(const std::array<ErrorSource, 2>& sides, std::string_view buffer,
                const measure::ComparisonOptions& options);

    [[nodiscard]] const std::optional<measure::Metrics>& metrics() const { return metrics_; }
    /// In display colours. Null while there are no metrics.
    [[nodiscard]] const gl::Texture* flipMap() const { return metrics_ ? &flipMap_ : nullptr; }

private:
    class Transfer {
    public:
        void start(const ErrorSource& side);
        [[nodiscard]] bool arrived();
        /// What makes the signal, on any thread.
        [[nodiscard]] std::function<measure::Signal()> take();

    private:
        ErrorSource source_;
        std::array<gl::Readback, 2> readbacks_; ///< The values and the coverage.
        std::array<std::optional<FloatImage>, 2> copies_;
    };

    std::string buffer_;
    bool outdated_ = true;
    bool transferring_ = false;
    bool unwanted_ = false; ///< Of the measurement that is under way.
    std::array<Transfer, 2> transfers_;
    std::future<std::pair<measure::Metrics, ByteImage>> measuring_;
    std::chrono::steady_clock::time_point nextStart_;
    std::optional<measure::Metrics> metrics_;
    gl::Texture flipMap_;
};

} // namespace vitrine::ui
