#include "techniques/environment/ratio_shadows.hpp"

#include "shaders/environment-lighting/blur_uniforms.glsl"

namespace vitrine::environment {

const Fractions& RatioShadows::compute(Frame& frame, const Receivers& receivers, std::span<const LightBatch> lights,
                                       const gl::Texture& sunMap) {
    // The sums of several batches need floats. One batch divides its own.
    const bool summed = lights.size() > 1;
    if (summed) {
        numerators_.ensure({.format = gl::Format::Rgba32F, .size = receivers.size()});
        denominators_.ensure(numerators_.spec());
    }
    for (Fractions* fractions : {&across_, &fractions_}) {
        fractions->sky.ensure({.format = gl::Format::Rgba8, .size = receivers.size()});
        fractions->penumbra.ensure({.format = gl::Format::Rg8, .size = receivers.size()});
    }
    for (const LightBatch& batch : lights) {
        frame
            .pass({"shadow/gather", "Finds the fraction of the sky's lights that reaches each pixel"},
                  summed ? receivers.summing({numerators_, denominators_}, &batch == lights.data())
                         : receivers.over(fractions_.sky))
            .program(gatherProgram_, {{"DIVIDE", !summed}})
            .textures({receivers.depth, receivers.finish, receivers.face, batch.maps})
            .uniforms(batch.uniforms, gl::UniformSlot::LightGrid)
            .drawFullscreen();
    }
    frame
        .pass({"shadow/penumbra", "Finds the sun's soft shadow, and where it is wide enough to replace the sharp one"},
              receivers.over(fractions_.penumbra))
        .program(penumbraProgram_)
        .textures({receivers.depth, receivers.finish, receivers.face, sunMap})
        .drawFullscreen();
    frame
        .pass({"shadow/blur", "Blurs the fractions along one axis, within each surface"},
              receivers.over({across_.sky, across_.penumbra}))
        .program(blurProgram_, {{"DIVIDE", summed}})
        .textures({receivers.depth, summed ? numerators_ : fractions_.sky, fractions_.penumbra,
                   summed ? denominators_ : fractions_.sky})
        .uniforms(glsl::BlurUniforms{.stride = {1, 0}})
        .drawFullscreen();

    const auto pass = frame.pass({"shadow/blur", "Blurs the fractions along the other axis"},
                                 receivers.over({fractions_.sky, fractions_.penumbra}));
    // What is too thin to show at half size finds only the background, and is best taken to be in the open.
    const glm::vec4 open(1.0F, 1.0F, 1.0F, 0.25F);
    glClearBufferfv(GL_COLOR, 0, &open.x);
    pass.program(blurProgram_, {{"DIVIDE", false}})
        .textures({receivers.depth, across_.sky, across_.penumbra})
        .uniforms(glsl::BlurUniforms{.stride = {0, 1}})
        .drawFullscreen();
    return fractions_;
}

} // namespace vitrine::environment
