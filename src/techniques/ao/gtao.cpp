#include "techniques/ao/gtao.hpp"

#include "core/sampling.hpp"

namespace vitrine::ssao {

const gl::Texture& Gtao::compute(Frame& frame, const GBuffer& surfaces, float radius, const GtaoSettings& settings) {
    const int shift = settings.halfResolution ? 1 : 0;
    const gl::Texture& pyramid = depth_.build(frame, surfaces.depth, settings.depthMips + 1, shift);
    const glsl::GtaoUniforms uniforms{.viewToLastClip = lastWorldToClip_ * frame.view().viewToWorld(),
                                      .turn = unitCircle(pi / static_cast<float>(settings.slices)),
                                      .noiseOffset =
                                          settings.temporal ? sobol(frame.index() % temporalFrames) : glm::vec2(0.0F),
                                      .radius = radius,
                                      .thickness = settings.thickness,
                                      .thicknessGrowth = settings.thicknessGrowth,
                                      .spacing = settings.spacing,
                                      .gain = settings.gain,
                                      .edgeTolerance = settings.edgeTolerance,
                                      .historyLimit = temporalFrames,
                                      .slices = settings.slices,
                                      .steps = settings.steps,
                                      .shift = shift,
                                      .topLevel = settings.depthMips};

    const Size size = frame.size().dividedBy(1 << shift);
    estimates_.ensure({.format = gl::Format::R32F, .size = size});
    spare_.ensure(estimates_.spec());
    frame.pass("ao/estimate", {.color = estimates_})
        .program(estimateProgram_, {{"BITMASK", settings.bitmask}, {"DEPTH_MIPS", settings.depthMips > 0}})
        .textures({pyramid, surfaces.faceNormal})
        .uniforms(uniforms)
        .drawFullscreen(gl::Loops(settings.slices * (2 * settings.steps + 1)));
    frame.count("ao-samples", static_cast<double>(size.area()) * 2 * settings.slices * settings.steps);

    if (frame.wants("ao-raw")) {
        raw_.ensure({.format = gl::Format::R8, .size = size});
        frame.pass("inspect/ao-raw", {.color = raw_})
            .program(resolveProgram_, {{"UPSAMPLE", false}})
            .textures({estimates_})
            .drawFullscreen();
        frame.expose("ao-raw", raw_);
    }
    if (settings.temporal) {
        accumulate(frame, uniforms);
    }
    for (int round = 0; round < settings.denoisePasses; ++round) {
        frame.pass("ao/denoise", {.color = spare_})
            .program(denoiseProgram_)
            .textures({estimates_, surfaces.faceNormal})
            .uniforms(uniforms)
            .drawFullscreen();
        std::swap(estimates_, spare_);
    }
    visibility_.ensure({.format = gl::Format::R8, .size = frame.size()});
    frame.pass("ao/resolve", {.color = visibility_})
        .program(resolveProgram_, {{"UPSAMPLE", settings.halfResolution}})
        .textures({estimates_, surfaces.faceNormal, surfaces.depth})
        .uniforms(uniforms)
        .drawFullscreen();
    return visibility_;
}

void Gtao::accumulate(Frame& frame, const glsl::GtaoUniforms& uniforms) {
    std::swap(history_, lastHistory_);
    history_.ensure({.format = gl::Format::Rgba32F, .size = estimates_.size()});
    if (lastHistory_.ensure(history_.spec()) || frame.index() == 0) {
        glClearTexImage(lastHistory_.name(), 0, GL_RGBA, GL_FLOAT, nullptr); // No surface matches a depth of zero.
    }
    frame.pass("ao/temporal", {.color = {spare_, history_}})
        .program(temporalProgram_)
        .textures({estimates_, lastHistory_})
        .uniforms(uniforms)
        .drawFullscreen();
    std::swap(estimates_, spare_);
    lastWorldToClip_ = frame.view().worldToClip();
}

} // namespace vitrine::ssao
