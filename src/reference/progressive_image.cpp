#include "reference/progressive_image.hpp"

#include "core/parallel.hpp"

#include <utility>

namespace vitrine::reference {

ProgressiveImage::ProgressiveImage(Job job)
    : job_(std::move(job)), worker_(std::async(std::launch::async, [this] { refine(); })) {}

ProgressiveImage::~ProgressiveImage() {
    cancelled_ = true;
    worker_.wait();
}

float ProgressiveImage::progress() const {
    return static_cast<float>(static_cast<double>(rowSamplesDone_) / job_.size.height / job_.samples);
}

bool ProgressiveImage::waitFor(std::chrono::milliseconds timeout) const {
    if (worker_.wait_for(timeout) != std::future_status::ready) {
        return false;
    }
    worker_.get();
    return true;
}

std::optional<FloatImage> ProgressiveImage::takeUpdate() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(update_, std::nullopt);
}

void ProgressiveImage::refine() {
    const auto start = std::chrono::steady_clock::now();
    const PixelEstimator estimate = job_.prepare();
    FloatImage sums(job_.size, job_.channels);
    // Rounds double, so the first picture comes early, up to a size that still shows progress and cancels promptly.
    constexpr int largestRound = 64;
    for (SampleRange round{0, 1}; round.count > 0;) {
        parallelFor(job_.size.height, [&](int y) {
            for (int x = 0; x < job_.size.width && !cancelled_; ++x) {
                const glm::vec4 sum = estimate({x, y}, round);
                for (int channel = 0; channel < job_.channels; ++channel) {
                    sums.at(x, y, channel) += sum[channel];
                }
            }
            rowSamplesDone_ += round.count;
        });
        if (cancelled_) {
            return;
        }
        const int done = round.first + round.count;
        publish(sums, done);
        seconds_ = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        round = {done, std::min({done, largestRound, job_.samples - done})};
    }
}

void ProgressiveImage::publish(const FloatImage& sums, int samples) {
    FloatImage means = sums;
    for (float& value : means.values()) {
        value /= static_cast<float>(samples);
    }
    const std::scoped_lock lock(mutex_);
    update_ = std::move(means);
}

} // namespace vitrine::reference
