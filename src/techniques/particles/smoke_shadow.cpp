#include "techniques/particles/smoke_shadow.hpp"

#include "core/sampling.hpp"
#include "techniques/shadows/light_space.hpp"
#include "shaders/soft-particles/slices_uniforms.glsl"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine::particles {

SunFilter SmokeShadow::draw(Frame& frame, const Particles& particles, glm::vec3 towardSun, Profile profile,
                            float strength) {
    constexpr int side = 64;
    // The map is too coarse to tell more particles apart, so a sample of them stands for all.
    constexpr int maxCasters = 8192;
    packed_.ensure({.format = gl::Format::Rgba32F, .size = {side, side}, .layers = slices / 4});
    volume_.ensure(
        {.format = gl::Format::R32F, .size = {side, side}, .filter = gl::Filter::Linear, .slices = slices + 1});

    const glm::mat4 identity(1.0F);
    const glm::mat4 worldToLight(glm::transpose(basisAround(-towardSun)));
    const Bounds box = LightBox::around(particles.bounds, worldToLight).bounds();
    const glm::mat4 worldToBox = glm::translate(glm::scale(identity, 1.0F / box.extent()), -box.min) * worldToLight;
    const int stride = particles.strideFor(maxCasters);
    {
        gl::PassState state{
            .color = {packed_, packed_, packed_, packed_}, .blend = gl::Blend::Add, .clearColor = glm::vec4(0.0F)};
        for (int layer = 0; gl::Attachment & slot : state.color.slots) {
            slot.layer = layer++;
        }
        const auto pass =
            frame.pass({"particles/shadow", "Draws the smoke's optical depth from the sun into slices"}, state);
        pass.program(sliceProgram_)
            .uniforms(glsl::SlicesUniforms{.worldToBox = worldToBox,
                                           .boxSize = box.extent(),
                                           .weight = strength * static_cast<float>(stride),
                                           .taper = taperOf(profile),
                                           .stride = stride});
        particles.records.bind(pass, 0);
        quads_.draw(pass, particles.sampleSize(stride));
    }
    const auto pass = frame.pass({"particles/shadow", "Stacks the slices into a volume"});
    glBindImageTexture(0, volume_.name(), 0, GL_TRUE, 0, GL_WRITE_ONLY, GL_R32F);
    pass.program(stackProgram_).textures({packed_}).dispatch({side / 8, side / 8, 1});
    frame.count("shadow-casters", particles.sampleSize(stride));

    // The box's two faces lie at the centres of the first and last slices.
    constexpr float slice = 1.0F / (slices + 1);
    const glm::mat4 boxToTexture =
        glm::scale(glm::translate(identity, {0.0F, 0.0F, 0.5F * slice}), {1.0F, 1.0F, 1.0F - slice});
    return {&volume_, boxToTexture * worldToBox};
}

} // namespace vitrine::particles
