#include "reference/ground_truth.hpp"

#include "core/sampling.hpp"
#include "reference/world_rays.hpp"

namespace vitrine {
namespace {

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
    std::uint64_t revision = 0;
    for (const CustomDrawable& custom : world.drawables().custom) {
        revision += custom.revision;
    }
    return {.samples = options.samples,
            .format = options.format,
            .background = options.background,
            .animated = world.drawables().moves(),
            .revision = revision};
}

reference::Accumulator::Prepare GroundTruth::throughCamera(const View& view, const World& world, double time,
                                                           glm::vec4 background,
                                                           std::function<glm::vec4(const TracedPixel&)> sum) {
    return [view, background, rays = reference::PosedWorld(world, time),
            sum = std::move(sum)]() -> reference::PixelEstimator {
        return [view, background, sum, scene = rays.build()](glm::ivec2 pixel, reference::SampleRange samples) {
            reference::Ray ray = cameraRay(view, pixel);
            ray.seed = reference::Ray::opaqueOnly;
            ray.cullsBackFaces = true;
            const std::optional<reference::Hit> hit = scene.intersect(ray);
            if (!hit) {
                return background * static_cast<float>(samples.count);
            }
            return sum({scene, *hit, {hashBits(pixel.x, pixel.y, 1), hashBits(pixel.x, pixel.y, 2)}, samples});
        };
    };
}

const gl::Texture& GroundTruth::tracePaths(Frame& frame, gl::PassLabel label, const World& world,
                                           const reference::PathSettings& settings, int samples) {
    const TraceOptions options{.samples = samples, .format = gl::Format::Rgba32F, .background = glm::vec4(0.0F)};
    reference::PathSettings lit = settings;
    lit.lights.insert(lit.lights.end(), world.lights.begin(), world.lights.end());
    return accumulator_.update(frame, label, lit, jobFor(world, options), [&](const View& view) {
        return [view, lit, rays = reference::PosedWorld(world, frame.time())] {
            return pathEstimator(view, std::make_shared<const reference::PathTracer>(rays.build(), lit));
        };
    });
}

void GroundTruth::show(Frame& frame, gl::Blend blend) const {
    frame.pass({"shading/copy", "Shows the traced image"}, {.color = frame.target(), .blend = blend})
        .program(copyProgram_)
        .textures({accumulator_.texture()})
        .drawFullscreen();
}

} // namespace vitrine
