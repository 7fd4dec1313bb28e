#pragma once

#include "gpu/frame.hpp"
#include "reference/progressive_image.hpp"

#include <any>

namespace vitrine::reference {

/// Keeps a texture filled with the mean of any per-pixel estimator, through the frame's camera. An interactive frame
/// gets what has been done in the background so far; any other waits for all the samples.
class Accumulator {
public:
    struct Job {
        int samples = 1;
        gl::Format format = gl::Format::R32F;
        glm::vec4 background{0.0F}; ///< What shows before the first estimate.
        bool animated = false;      ///< Whether the image changes with the frame's time.
        /// Whether a finished frame's image has the view's jitter. Otherwise supersampled frames share one image.
        bool jittered = false;
        std::uint64_t revision = 0; ///< Of what is traced: when it changes, the image is outdated.
    };

    /// Makes the estimator. It runs in the background, so it can build acceleration structures, and owns all it uses.
    using Prepare = std::function<PixelEstimator()>;

    /// The image starts afresh when the view or the job changes, or `inputs` no longer compares equal. `start` is then
    /// called, at once, with the view to trace.
    template <class Inputs>
    const gl::Texture& update(Frame& frame, gl::PassLabel label, const Inputs& inputs, const Job& job,
                              const std::function<Prepare(const View&)>& start) {
        if (const auto* last = std::any_cast<Inputs>(&inputs_); last == nullptr || !(*last == inputs)) {
            outdated_ = true;
            inputs_ = inputs;
        }
        return refine(frame, label, job, start);
    }

    /// Whether the texture holds an estimate of the present image.
    [[nodiscard]] bool hasEstimate() const { return hasEstimate_; }
    [[nodiscard]] const gl::Texture& texture() const { return texture_; }

private:
    const gl::Texture& refine(Frame& frame, gl::PassLabel label, const Job& job,
                              const std::function<Prepare(const View&)>& start);

    std::any inputs_;
    View view_;
    int samples_ = 0;
    std::uint64_t revision_ = 0;
    double tracedTime_ = 0.0;
    bool outdated_ = false;
    bool hasEstimate_ = false;
    std::unique_ptr<ProgressiveImage> image_;
    gl::Texture texture_;
};

} // namespace vitrine::reference
