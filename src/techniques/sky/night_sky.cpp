#include "techniques/sky/night_sky.hpp"

#include "core/content_cache.hpp"
#include "core/image.hpp"
#include "core/noise.hpp"
#include "core/sampling.hpp"
#include "shaders/common/night_sky_uniforms.glsl"

namespace vitrine {
namespace {

FloatImage nightNoise() {
    FloatImage noise({256, 256}, 1);
    for (int y = 0; y < noise.height(); ++y) {
        for (int x = 0; x < noise.width(); ++x) {
            noise.at(x, y) = fractalNoise(glm::vec2(x, y) / noise.size().vec(), {5, 5}, 5, 23);
        }
    }
    return noise;
}

} // namespace

void NightSky::draw(Frame& frame, const gl::Texture& color, const gl::Texture& depth, glm::vec3 towardMoon) {
    if (!noise_) {
        const FloatImage& noise = *contentCache().get("night sky noise", nightNoise);
        noise_.ensure(
            {.format = gl::Format::R32F, .size = noise.size(), .filter = gl::Filter::Linear, .wrap = gl::Wrap::Repeat});
        noise_.upload(noise);
    }
    const glm::mat3 axes = basisAround(towardMoon);
    frame
        .pass({"shading/sky", "Draws the night sky wherever there is no surface"},
              {.color = color, .depth = depth, .depthTest = gl::DepthTest::Same, .writeDepth = false})
        .program(program_)
        .textures({noise_})
        .uniforms(glsl::NightSkyUniforms{.towardMoon = towardMoon, .moonRight = axes[0], .moonUp = axes[1]})
        .drawFullscreen();
}

} // namespace vitrine
