#include "techniques/particles/heat_shimmer.hpp"

#include "gl/draw_state.hpp"
#include "shaders/soft-particles/shimmer_uniforms.glsl"

namespace vitrine::particles {

const gl::Texture& HeatShimmer::apply(Frame& frame, const Particles& particles, const gl::Texture& atlas,
                                      const gl::Texture& depth, const Bounds& hotAir, float strength) {
    constexpr int maxLenses = 2048;
    shifts_.ensure({.format = gl::Format::Rg16F, .size = frame.size().dividedBy(4), .filter = gl::Filter::Linear});
    background_.ensure({.format = frame.target().spec().format, .size = frame.size(), .filter = gl::Filter::Linear});
    const glsl::ShimmerUniforms uniforms{.pixelSize = 1.0F / frame.size().vec(),
                                         .strength = 1e-3F * strength * frame.size().vec().y,
                                         .stride = particles.strideFor(maxLenses)};
    {
        const auto pass = frame.pass({"particles/shimmer", "Draws how far hot air shifts each pixel"},
                                     {.color = shifts_, .blend = gl::Blend::Add, .clearColor = glm::vec4(0.0F)});
        particles.records.bind(pass.program(heatProgram_).textures({atlas, depth}, 1).uniforms(uniforms), 0);
        quads_.draw(pass, particles.sampleSize(uniforms.stride));
    }
    const auto pass =
        frame.pass({"particles/shimmer", "Reads the picture again through those shifts"}, {.color = frame.target()});
    // refract.frag limits a shift to four times the strength, so nothing is read from beyond this copy.
    const auto [corner, size] =
        pixelsCovering(hotAir, frame.view().worldToClip(), frame.size(), (4.0F * uniforms.strength) + 2.0F);
    if (size.area() > 0) {
        background_.copyFrom(frame.target(), corner, size);
        gl::setScissor(pass, pixelsCovering(hotAir, frame.view().worldToClip(), frame.size()));
        pass.program(refractProgram_).textures({background_, shifts_}).uniforms(uniforms).drawFullscreen();
    }
    return shifts_;
}

} // namespace vitrine::particles
