#include "techniques/ao/gtao.hpp"

#include "core/sampling.hpp"
#include "shaders/ssao/gtao_uniforms.glsl"

namespace vitrine::ssao {

const gl::Texture& Gtao::compute(Frame& frame, const GBuffer& surfaces, float radius, const GtaoSettings& settings) {
    const int shift = settings.halfResolution ? 1 : 0;
    const Size size = frame.size().dividedBy(1 << shift);
    const gl::Texture& pyramid = depth_.cornerPyramid(
        frame, {"ao/depth", "Turns the depth buffer into linear depth, with point-sampled mip levels"}, surfaces.depth,
        settings.depthMips + 1, 1 << shift);
    glsl::GtaoUniforms uniforms{.turn = unitCircle(pi / static_cast<float>(settings.slices)),
                                .noiseOffset =
                                    settings.temporal ? sobol(frame.index() % temporalFrames) : glm::vec2(0.0F),
                                .radius = radius,
                                .thickness = settings.thickness,
                                .thicknessGrowth = settings.thicknessGrowth,
                                .spacing = settings.spacing,
                                .gain = settings.gain,
                                .historyLimit = temporalFrames,
                                .slices = settings.slices,
                                .steps = settings.steps,
                                .shift = shift,
                                .topLevel = settings.depthMips};

    auto estimates = frame.transient({.format = gl::Format::R32F, .size = size, .packsLowByte = true});
    auto spare = frame.transient(estimates.spec());
    frame
        .pass({"ao/estimate",
               "Searches slices through each pixel for blocked directions, and packs the result with its depth"},
              {.color = estimates})
        .program(estimateProgram_, {{"BITMASK", settings.bitmask}, {"DEPTH_MIPS", settings.depthMips > 0}})
        .textures({pyramid, surfaces.faceNormal})
        .uniforms(uniforms)
        .drawFullscreen(gl::Loops(settings.slices * (2 * settings.steps + 1)));
    frame.count("ao-samples", static_cast<double>(size.area()) * 2 * settings.slices * settings.steps);

    if (frame.wants("ao-raw")) {
        raw_.ensure({.format = gl::Format::R8, .size = size});
        filter_.upsample(frame, {"inspect/ao-raw", "Enlarges the noisy estimates for viewing"}, estimates,
                         {.surfaces = surfaces}, raw_);
        frame.expose("ao-raw", raw_);
    }
    if (settings.temporal) {
        history_.advance(frame, {.format = gl::Format::Rgba32F, .size = size});
        uniforms.viewToLastClip = history_.toPreviousClip();
        frame
            .pass({"ao/temporal", "Adds the estimates to a reprojected mean of earlier frames"},
                  {.color = {spare, history_.current()}})
            .program(temporalProgram_)
            .textures({estimates, history_.previous()})
            .uniforms(uniforms)
            .drawFullscreen();
        std::swap<gl::Texture>(estimates, spare);
    }
    // The blur's 3x3 box cancels the estimate's 3x3 tile of noise.
    const EdgeGuide guide{
        .surfaces = surfaces, .halfSize = settings.halfResolution, .tolerance = settings.edgeTolerance};
    for (int round = 0; round < settings.denoisePasses; ++round) {
        filter_.blur(frame, {"ao/denoise", "Averages the 3x3 neighbours that lie near the pixel's tangent plane"},
                     estimates, guide, spare);
        std::swap<gl::Texture>(estimates, spare);
    }
    visibility_.ensure({.format = gl::Format::R8, .size = frame.size()});
    filter_.upsample(frame, {"ao/resolve", "Brings the occlusion to full size, keeping to each pixel's own surface"},
                     estimates, guide, visibility_);
    return visibility_;
}

} // namespace vitrine::ssao
