#include "reference/accumulator.hpp"

namespace vitrine::reference {

const gl::Texture& Accumulator::refine(Frame& frame, gl::PassLabel label, const Job& job,
                                       const std::function<Prepare(const View&)>& start) {
    using namespace std::chrono_literals;
    const auto pass = frame.pass(label);
    View view = frame.view();
    if (!job.jittered || frame.interactive()) {
        view.jitter = glm::vec2(0.0F); // In the window, supersampling would never let a jittered image finish.
    }
    const bool timePassed = job.animated && frame.time() != tracedTime_;
    outdated_ = std::exchange(revision_, job.revision) != job.revision || outdated_ || timePassed;
    // While time runs in the window, starting afresh in every frame would never show anything. So each image gives
    // one estimate before the next starts, and stays up until that has one too.
    const bool playing = frame.time() != tracedTime_ && frame.interactive() && frame.index() > 0;
    const bool unusable = !image_ || view != view_ || job.samples != samples_ || !frame.mayResume();
    if (unusable || (outdated_ && (hasEstimate_ || !playing))) {
        image_.reset();
        tracedTime_ = frame.time();
        outdated_ = false;
        hasEstimate_ = false;
        view_ = view;
        samples_ = job.samples;
        texture_.ensure({.format = job.format, .size = view.size});
        if (unusable || !playing) {
            texture_.clear(job.background);
        }
        image_ = std::make_unique<ProgressiveImage>(ProgressiveImage::Job{.size = view.size,
                                                                          .channels = gl::traitsOf(job.format).channels,
                                                                          .samples = job.samples,
                                                                          .prepare = start(view)});
    }
    bool finished = image_->waitFor(0ms);
    while (!finished && !frame.interactive()) {
        frame.reportProgress(image_->progress());
        finished = image_->waitFor(200ms);
    }
    frame.reportProgress(finished ? 1.0F : std::min(image_->progress(), 0.999F));
    frame.reportReferenceSeconds(image_->seconds());
    frame.reportRefiningByItself();
    if (const std::optional<FloatImage> estimate = image_->takeUpdate()) {
        texture_.upload(*estimate);
        hasEstimate_ = true;
    }
    return texture_;
}

} // namespace vitrine::reference
