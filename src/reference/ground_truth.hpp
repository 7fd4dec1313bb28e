#pragma once

#include "reference/accumulator.hpp"
#include "reference/path_tracer.hpp"
#include "world/world.hpp"

#include <any>

namespace vitrine {

/// What a reference estimator is told of one pixel.
struct TracedPixel {
    const reference::RayScene& rays;
    reference::Hit hit;  ///< The surface that the rasteriser shows there.
    glm::uvec2 scramble; ///< For sobol(), so that neighbours do not share their noise.
    reference::SampleRange samples;
};

struct TraceOptions {
    int samples = 1;
    gl::Format format = gl::Format::R32F;
    glm::vec4 background{1.0F}; ///< The value where the camera sees no geometry.
};

/// A ray-traced image of the same world through the same camera as the frame. In the window it refines in the
/// background; elsewhere the frame waits for it.
class GroundTruth {
public:
    /// `estimator(TracedPixel)` returns the sum over that range of samples. It is copied and called from many threads,
    /// and the image is traced again when the view changes, an instance moves or the estimator no longer compares
    /// equal.
    template <class Estimator>
    const gl::Texture& trace(Frame& frame, gl::PassLabel label, const World& world, const Estimator& estimator,
                             const TraceOptions& options) {
        const auto sum = [estimator](const TracedPixel& pixel) { return glm::vec4(estimator(pixel)); };
        return accumulator_.update(frame, label, estimator, jobFor(world, options), [&](const View& view) {
            return throughCamera(view, world, frame.time(), options.background, sum);
        });
    }

    /// Light through the centre of each pixel, from the path tracer, with the world's own lights too. Alpha is 1 where
    /// there is geometry.
    const gl::Texture& tracePaths(Frame& frame, gl::PassLabel label, const World& world,
                                  const reference::PathSettings& settings, int samples);

    /// Makes the last image the frame's picture. Premultiplied, the one from tracePaths lies over a backdrop.
    void show(Frame& frame, gl::Blend blend = gl::Blend::Replace) const;

private:
    [[nodiscard]] static reference::Accumulator::Job jobFor(const World& world, const TraceOptions& options);
    [[nodiscard]] static reference::Accumulator::Prepare
    throughCamera(const View& view, const World& world, double time, glm::vec4 background,
                  std::function<glm::vec4(const TracedPixel&)> sum);

    reference::Accumulator accumulator_;
    gl::Program copyProgram_ = gl::Program::fullscreen("common/copy.frag");
};

} // namespace vitrine
