#include "reference/ground_truth.hpp"

#include "core/sampling.hpp"
#include "reference/world_rays.hpp"

namespace vitrine {
namespace {

/// A world at one moment. Its value is asked for in the background, because that builds the acceleration structures.
class PosedRays {
public:
    PosedRays(const World& world, double time) : still_(reference::raysOf(world)) {
        for (const Instance& instance : world.instances()) {
            instances_.emplace_back(reference::raysOf(instance.body), instance.placementAt(time));
        }
    }

    [[nodiscard]] reference::RayScene value() const {
        reference::RayScene scene = *still_.get();
        for (const auto& [rays, placement] : instances_) {
            scene.add(*rays.get(), placement);
        }
        return scene;
    }

private:
    reference::SharedRays still_;
    std::vector<std::pair<reference::SharedRays, glm::mat4>> instances_;
};

/// From the near plane, through the pixel's centre.
reference::Ray cameraRay(const View& view, glm::ivec2 pixel) {
    const glm::vec3 direction = view.camera.rayThrough(glm::vec2(pixel) + 0.5F, view.size);
    return {view.camera.pose.eye - direction * (view.nearPlane / glm::dot(direction, view.camera.axes()[2])),
            direction};
}

reference::PixelEstimator pathEstimator(const View& view, std::shared_ptr<const reference::PathTracer> tracer) {
    return [view, spread = view.uniforms(0.0).rayScale, tracer = std::move(tracer)](glm::ivec2 pixel,
                                                                                    reference::SampleRange range) {
        const reference::Ray ray = cameraRay(view, pixel);
        glm::vec4 sum(0.0F);
        for (int index = range.first; index < range.first + range.count; ++index) {
            sum += tracer->trace(ray, {hashBits(pixel.x, pixel.y), index}, spread);
        }
        return sum;
    };
}

} // namespace

reference::Accumulator::Job GroundTruth::jobFor(const World& world, const TraceOptions& options) {
    return {.samples = options.samples,
            .format = options.format,
            .background = options.background,
            .animated = !world.instances().empty()};
}

reference::Accumulator::Prepare GroundTruth::throughCamera(const View& view, const World& world, double time,
                                                           glm::vec4 background,
                                                           std::function<glm::vec4(const TracedPixel&)> sum) {
    return [view, background, rays = PosedRays(world, time), sum = std::move(sum)]() -> reference::PixelEstimator {
        return [view, background, sum, scene = rays.value()](glm::ivec2 pixel, reference::SampleRange samples) {
            const std::optional<reference::Hit> hit = scene.intersect(cameraRay(view, pixel));
            if (!hit) {
                return background * static_cast<float>(samples.count);
            }
            return sum({scene, *hit, {hashBits(pixel.x, pixel.y, 1), hashBits(pixel.x, pixel.y, 2)}, samples});
        };
    };
}

const gl::Texture& GroundTruth::tracePaths(Frame& frame, std::string_view passName, const World& world,
                                           const reference::PathSettings& settings, int samples) {
    const TraceOptions options{.samples = samples, .format = gl::Format::Rgba32F, .background = glm::vec4(0.0F)};
    return accumulator_.update(frame, passName, settings, jobFor(world, options), [&](const View& view) {
        return [view, settings, rays = PosedRays(world, frame.time())] {
            return pathEstimator(view, std::make_shared<const reference::PathTracer>(rays.value(), settings));
        };
    });
}

void GroundTruth::show(Frame& frame) const {
    frame.pass("shading/copy", {.color = frame.target()})
        .program(copyProgram_)
        .textures({accumulator_.texture()})
        .drawFullscreen();
}

} // namespace vitrine
