#include "scenes/culling/inspector.hpp"

#include "shaders/culling/inspect_uniforms.glsl"

namespace vitrine::culling {

Inspector::Inspector(const GpuObjects& gpu)
    : gpu_(gpu), records_(gpu.table().objects.size() * sizeof(std::uint32_t), 0) {}

void Inspector::declare(Buffers& buffers) {
    buffers.push_back({"depth", "Distance along the view axis in model units; 0 where there is no geometry"});
    buffers.push_back({"object", "The number of each pixel's object, from 1; 0 where there is none"});
    buffers.push_back({"level", "The level of detail of each pixel's object: 0 is the finest"});
    buffers.push_back({"pyramid", "With hi-z: the farthest depth in each square of one level; 0 if it shows sky"});
}

bool Inspector::needsLabels(const Frame& frame, Coloring coloring) {
    return coloring != Coloring::Materials || frame.wants("object") || frame.wants("level");
}

void Inspector::inspect(Frame& frame, Renderer& renderer, const GBuffer& surfaces, Coloring coloring) {
    if (frame.wants("depth")) {
        exposeDistances(frame, "depth", {&surfaces.depth}, depth_);
    }
    if (!needsLabels(frame, coloring)) {
        return;
    }
    const std::size_t objects = gpu_.table().objects.size();
    levels_.ensure({.format = gl::Format::R16F, .size = frame.size()});
    const auto pass = frame.pass(
        {"inspect/labels", "Gives each pixel the level of detail and the colour of its object"},
        {.color = {levels_, coloring != Coloring::Materials ? gl::Attachment(surfaces.albedo) : gl::Attachment()}});
    pass.storage({gpu_.objects(), gpu_.prototypes(), renderer.drawList().buffer(), records_})
        .program(recordProgram_)
        .dispatch({(objects + 63) / 64, 1, 1});
    pass.program(colorProgram_, {{"COLORING", coloring}}).textures({renderer.labels()}).drawFullscreen();
    frame.expose("object", renderer.labels(), {0.0F, static_cast<float>(objects)});
    frame.expose("level", levels_, {0.0F, maxLevels - 1.0F});
}

void Inspector::exposePyramid(Frame& frame, DepthLevel depths) {
    exposeDistances(frame, "pyramid", depths, pyramid_);
}

void Inspector::showDepths(Frame& frame, DepthLevel depths) const {
    const Range<float> range = depthRange(frame.view(), gpu_.table().focus);
    const float nearest = std::max(range.min, 0.005F * range.max);
    frame.pass({"inspect/depth", "Shows the depths that objects are tested against"}, {.color = frame.target()})
        .program(distanceProgram_, {{"COLORED", true}})
        .textures({*depths.texture})
        .uniforms(glsl::CullingInspectUniforms{.shift = depths.halvings, .nearest = nearest, .farthest = range.max})
        .drawFullscreen();
    frame.skipToneMapping();
}

void Inspector::exposeDistances(Frame& frame, std::string_view name, DepthLevel depths, gl::Texture& target) const {
    target.ensure({.format = gl::Format::R32F, .size = frame.size()});
    frame.pass({"inspect/depth", "Turns the tested depths into distances, for viewing"}, {.color = target})
        .program(distanceProgram_)
        .textures({*depths.texture})
        .uniforms(glsl::CullingInspectUniforms{.shift = depths.halvings})
        .drawFullscreen();
    // From inside, the far corner of the world would leave all that is near black.
    const Range<float> range = depthRange(frame.view(), gpu_.table().focus);
    frame.expose(name, target, {range.min, range.min > 0.0F ? range.max : 0.25F * range.max});
}

} // namespace vitrine::culling
