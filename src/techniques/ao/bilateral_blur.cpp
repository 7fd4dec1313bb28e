#include "techniques/ao/bilateral_blur.hpp"

#include "shaders/ssao/bilateral_uniforms.glsl"

namespace vitrine::ssao {

const gl::Texture& BilateralBlur::apply(Frame& frame, const gl::Texture& noisy, const gl::Texture& depthPyramid,
                                        const BilateralOptions& options) {
    const gl::TextureSpec spec{.format = gl::Format::R8, .size = frame.size()};
    const auto across = frame.transient(spec);
    blurred_.ensure(spec);
    const glsl::BilateralUniforms fromNoisy{.axis = {1, 0},
                                            .reach = options.reach,
                                            .level = options.level,
                                            .spatialDecay = 2.0F / static_cast<float>(options.reach + 1),
                                            .depthDecay = 1.0F / options.depthSigma};
    glsl::BilateralUniforms fromAcross = fromNoisy;
    fromAcross.axis = {0, 1};
    fromAcross.level = 0;
    frame.pass({"ao/blur", "Blurs along rows, but not across steps in depth"}, {.color = across})
        .program(axisProgram_)
        .textures({noisy, depthPyramid})
        .uniforms(fromNoisy)
        .drawFullscreen();
    frame.pass({"ao/blur", "Blurs along columns, but not across steps in depth"}, {.color = blurred_})
        .program(axisProgram_)
        .textures({across, depthPyramid})
        .uniforms(fromAcross)
        .drawFullscreen();

    if (options.depthSamples != nullptr) {
        edges_.ensure(spec);
        frame.pass({"ao/find-edges", "Marks the pixels whose samples differ in depth"}, {.color = edges_})
            .program(findEdgesProgram_)
            .textures({*options.depthSamples})
            .uniforms(fromNoisy)
            .drawFullscreen();
        frame.pass({"ao/blur-edges", "Blurs the marked pixels once for each of their samples"}, {.color = blurred_})
            .program(blurEdgesProgram_)
            .textures({noisy, depthPyramid, *options.depthSamples, edges_})
            .uniforms(fromNoisy)
            .drawFullscreen(gl::Loops(6 * (2 * options.reach + 1) * (2 * options.reach + 1)));
        frame.expose("ao-edges", edges_);
    }
    return blurred_;
}

} // namespace vitrine::ssao
