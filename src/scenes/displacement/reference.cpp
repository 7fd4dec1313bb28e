#include "scenes/displacement/reference.hpp"

#include "gl/draw_state.hpp"
#include "reference/world_rays.hpp"
#include "shaders/displacement/true_hit_uniforms.glsl"

namespace vitrine::displacement {
namespace {

/// All but the depth and the texture coordinates, in the 24 bits that a float holds exactly.
float packedFacts(const TrueHit& hit, bool shadowed) {
    const glm::vec2 front = glm::vec2(hit.normal) / glm::dot(glm::abs(hit.normal), glm::vec3(1.0F));
    const glm::vec2 side = 2.0F * glm::step(0.0F, front) - 1.0F;
    const glm::vec2 folded = hit.normal.z >= 0.0F ? front : side * (1.0F - glm::abs(glm::vec2(front.y, front.x)));
    const glm::ivec2 normal(glm::round(255.5F * (folded + 1.0F)));
    return static_cast<float>(hit.surface + (hit.onRod ? 16 : 0) + (shadowed ? 32 : 0) +
                              (64 * (normal.x + 512 * normal.y)));
}

/// The pixels that a box can cover.
gl::Viewport pixelsOf(const Bounds& box, const View& view) {
    Bounds onScreen;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const glm::vec4 clip = view.worldToClip() * glm::vec4(box.corner(corner), 1.0F);
        if (clip.w < view.nearPlane) {
            return {.size = view.size};
        }
        onScreen.include(glm::clamp(0.5F + 0.5F * glm::vec3(clip) / clip.w, 0.0F, 1.0F));
    }
    // A pixel more all round, because the window traces without the frame's jitter.
    const glm::ivec2 low(glm::vec2(onScreen.min) * view.size.vec() - 1.0F);
    const glm::ivec2 size = glm::ivec2(glm::vec2(onScreen.max) * view.size.vec() + 2.0F) - low;
    return {low, {size.x, size.y}};
}

struct PixelTracer {
    View view;
    glsl::ViewUniforms lens;
    glm::vec3 towardSun;
    std::shared_ptr<const TrueGeometry> geometry;
    reference::RayScene props;

    glm::vec4 operator()(glm::ivec2 pixel, reference::SampleRange /*samples*/) const {
        const glm::vec2 window = glm::vec2(pixel.x, view.size.height - 1 - pixel.y) + 0.5F;
        const glm::vec3 unitDepth =
            glm::mat3(lens.viewToWorld) * glm::vec3(window * lens.rayScale + lens.rayOffset, -1.0F);
        reference::Ray ray{view.camera.pose.eye + view.nearPlane * unitDepth, glm::normalize(unitDepth)};
        const std::optional<reference::Hit> prop = props.intersect(ray);
        ray.tMax = prop ? prop->distance : ray.tMax;
        const std::optional<TrueHit> displaced = geometry->intersect(ray);
        if (!prop && !displaced) {
            return glm::vec4(0.0F);
        }
        // Leaves are lit from behind, so a prop's ray starts on whichever side the sun is.
        const TrueHit hit = displaced ? *displaced
                                      : TrueHit{.distance = prop->distance,
                                                .clear = prop->position + 32.0F * prop->clearance * towardSun};
        const reference::Ray toSun{hit.clear, towardSun};
        const float depth = view.nearPlane + (hit.distance / glm::length(unitDepth));
        return {view.nearPlane / depth, hit.uv, packedFacts(hit, props.occluded(toSun) || geometry->intersect(toSun))};
    }
};

} // namespace

const gl::Texture* Reference::trace(Frame& frame, const Inputs& inputs, const World& props) {
    if (inputs.site != inputs_.site || inputs.heightScale != inputs_.heightScale) {
        geometry_ = std::async(std::launch::deferred, TrueGeometry::of, inputs.site, inputs.heightScale);
    }
    inputs_ = inputs;
    hits_.update(frame, {"reference/trace", "Uploads the hits of rays on the displaced meshes, from the CPU"}, inputs,
                 {.format = gl::Format::Rgba32F, .jittered = true}, [&](const View& view) {
                     return [view, sun = inputs.towardSun, geometry = geometry_, rays = reference::raysOf(props)] {
                         return PixelTracer{view, view.uniforms(0.0), sun, geometry.get(), *rays.get()};
                     };
                 });
    return hits_.hasEstimate() ? &hits_.texture() : nullptr;
}

void Reference::drawSurfaces(const gl::Pass& pass, const View& view, const ReliefLibrary& library) const {
    int surface = 0;
    const auto draw = [&](const Relief& relief, const glm::mat4& placement, const Bounds& bounds, bool curved) {
        gl::setScissor(pass, pixelsOf(bounds, view));
        library.at(&relief).bind(pass, inputs_.heightScale, Layer::Ground);
        pass.program(surfaceProgram_, {{"CURVED", curved}})
            .textures({hits_.texture()}, 3)
            .uniforms(
                glsl::TrueHitUniforms{.tangentToView = view.camera.worldToView() * placement, .surface = ++surface})
            .drawFullscreen();
    };
    for (const Panel& panel : inputs_.site->panels) {
        draw(*panel.relief, panel.placement, panel.bounds(inputs_.heightScale), false);
    }
    if (const std::optional<PatchSurface>& figure = inputs_.site->figure) {
        const Bounds base = baseBoundsOf(figure->patches);
        const float reach = figure->relief->depth * inputs_.heightScale;
        draw(*figure->relief, glm::mat4(1.0F), {base.min - reach, base.max + reach}, true);
    }
}

} // namespace vitrine::displacement
