#pragma once

#include "core/image.hpp"

#include <atomic>
#include <functional>
#include <future>
#include <mutex>
#include <optional>

namespace vitrine::reference {

struct SampleRange {
    int first = 0;
    int count = 0;
};

/// Returns the sum of a range of one pixel's samples. It is called from many threads. Pixel (0, 0) is top left.
using PixelEstimator = std::function<glm::vec4(glm::ivec2 pixel, SampleRange samples)>;

/// A Monte Carlo image that refines on all cores in the background. The finished image does not depend on thread
/// timing, or on whether anyone watched it grow.
class ProgressiveImage {
public:
    struct Job {
        Size size;
        int channels = 1;
        int samples = 1;
        /// Runs first, in the background too, so that it can build acceleration structures.
        std::function<PixelEstimator()> prepare;
    };

    explicit ProgressiveImage(Job job);
    ~ProgressiveImage();
    ProgressiveImage(const ProgressiveImage&) = delete;
    ProgressiveImage& operator=(const ProgressiveImage&) = delete;

    /// The fraction of all samples that has been taken.
    [[nodiscard]] float progress() const;
    /// From the start to the newest estimate.
    [[nodiscard]] double seconds() const { return seconds_; }

    /// Waits at most this long, and says whether the image is finished. Rethrows a failure of the estimator.
    [[nodiscard]] bool waitFor(std::chrono::milliseconds timeout) const;

    /// The newest estimate, if there is one that has not been taken yet.
    [[nodiscard]] std::optional<FloatImage> takeUpdate();

private:
    void refine();
    void publish(const FloatImage& sums, int samples);

    Job job_;
    std::atomic<bool> cancelled_ = false;
    std::atomic<std::int64_t> rowSamplesDone_ = 0;
    std::atomic<double> seconds_ = 0.0;
    std::mutex mutex_;
    std::optional<FloatImage> update_;
    std::shared_future<void> worker_;
};

} // namespace vitrine::reference
