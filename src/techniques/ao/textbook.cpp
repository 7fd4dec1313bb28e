#include "techniques/ao/textbook.hpp"

#include "techniques/ao/random_tile.hpp"
#include "shaders/ssao/textbook_uniforms.glsl"

namespace vitrine::ssao {
namespace {

/// Random points, drawn in towards the centre so that near occluders count for more.
glsl::TextbookUniforms hemisphereKernel() {
    glsl::TextbookUniforms uniforms{};
    Random random(1);
    float fraction = 0.0F;
    for (glm::vec4& point : uniforms.kernel) {
        glm::vec3 direction = random.direction();
        direction.z = std::abs(direction.z);
        point = glm::vec4(direction * random.unit() * glm::mix(0.1F, 1.0F, fraction * fraction), 0.0F);
        fraction += 1.0F / std::size(uniforms.kernel);
    }
    return uniforms;
}

} // namespace

const gl::Texture& Textbook::compute(Frame& frame, const GBuffer& surfaces, float radius,
                                     const TextbookSettings& settings) {
    if (!rotations_) {
        rotations_ = randomHeadings(4);
    }
    // A tutorial's geometry pass writes this buffer, so it is not billed to the occlusion.
    positions_.ensure({.format = gl::Format::Rgba32F, .size = frame.size()});
    frame.pass({"geometry/positions", "Stores each pixel's position in view space"}, {.color = positions_})
        .program(positionProgram_)
        .textures({surfaces.depth})
        .drawFullscreen();

    static const glsl::TextbookUniforms kernel = hemisphereKernel();
    glsl::TextbookUniforms uniforms = kernel;
    uniforms.radius = radius;
    uniforms.bias = settings.bias * radius;
    noisy_.ensure({.format = gl::Format::R8, .size = frame.size()});
    frame
        .pass({"ao/estimate", "Counts the points of a hemisphere that lie behind the stored positions"},
              {.color = noisy_})
        .program(program_, {{"RANGE_CHECK", settings.rangeCheck}})
        .textures({positions_, surfaces.faceNormal, rotations_})
        .uniforms(uniforms)
        .drawFullscreen();
    frame.expose("ao-raw", noisy_);
    frame.count("ao-samples", static_cast<double>(noisy_.size().area() * std::size(kernel.kernel)));
    return settings.blur ? blur_.apply(frame, noisy_, surfaces.depth) : noisy_;
}

} // namespace vitrine::ssao
