#include "techniques/environment/visibility_fit.hpp"

#include "shaders/environment-lighting/blur_uniforms.glsl"

namespace vitrine::environment {
namespace {

gl::ColorTargets layersOf(const gl::Texture& texture) {
    const auto layer = [&texture](int index) { return gl::Attachment::ofLayer(texture, index); };
    return {layer(0), layer(1), layer(2), layer(3)};
}

} // namespace

const gl::Texture& VisibilityFit::compute(Frame& frame, const Receivers& receivers, std::span<const LightBatch> lights,
                                          const FitSettings& settings) {
    const gl::TextureSpec spec{.format = gl::Format::Rgba32F, .size = receivers.size(), .layers = 4};
    harmonics_.ensure(spec);
    for (const LightBatch& batch : lights) {
        frame
            .pass({"shadow/fit", "Fits spherical harmonics to which lights each pixel sees"},
                  receivers.summing(layersOf(harmonics_), &batch == lights.data()))
            .program(fitProgram_)
            .textures({receivers.depth, receivers.finish, receivers.face, batch.maps})
            .uniforms(batch.uniforms, gl::UniformSlot::LightGrid)
            .drawFullscreen();
    }
    const auto blur = [&](const gl::Texture& from, const gl::Texture& to, glm::ivec2 stride) {
        frame
            .pass({"shadow/blur", "Blurs the harmonics along one axis, within each surface"},
                  receivers.over(layersOf(to)))
            .program(blurProgram_)
            .textures({receivers.depth, receivers.finish, receivers.face, from})
            .uniforms(glsl::BlurUniforms{.stride = stride})
            .drawFullscreen();
    };
    if (settings.blur) {
        const auto across = frame.transient(spec);
        blur(harmonics_, across, {1, 0});
        blur(across, harmonics_, {0, 1});
    }
    return harmonics_;
}

} // namespace vitrine::environment
