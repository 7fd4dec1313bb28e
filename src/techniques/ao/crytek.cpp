#include "techniques/ao/crytek.hpp"

#include "techniques/ao/random_tile.hpp"
#include "shaders/ssao/crytek_uniforms.glsl"

namespace vitrine::ssao {

const gl::Texture& Crytek::compute(Frame& frame, const gl::Texture& depthBuffer, const CrytekSettings& settings) {
    if (!vectors_) {
        vectors_ = randomTile(4, [](int /*index*/, Random& random) {
            const glm::vec3 unit = random.direction();
            return glm::vec4(unit.z < -0.9F ? -unit : unit, 0.0F);
        });
    }
    const gl::Texture& pyramid = depth_.cornerPyramid(frame, {"ao/depth", "Turns the depth buffer into linear depth"},
                                                      depthBuffer, settings.depthLevel + 1);
    const int probes = static_cast<int>(settings.probes);
    noisy_.ensure({.format = gl::Format::R8, .size = frame.size()});
    frame.pass({"ao/estimate", "Counts the probes of a ball that lie in front of the depth buffer"}, {.color = noisy_})
        .program(program_, {{"SCRAMBLE", settings.scramble}})
        .textures({pyramid, vectors_})
        .uniforms(glsl::CrytekUniforms{.probes = probes,
                                       .firstLength = settings.firstLength,
                                       .growth = 1.0F + (settings.growth / static_cast<float>(probes)),
                                       .depthScale = settings.depthScale,
                                       .rangeCheck = settings.rangeCheck ? 1.0F : 0.0F,
                                       .contrast = settings.contrast ? 1.0F : 0.0F,
                                       .depthLevel = settings.depthLevel})
        .drawFullscreen();
    frame.expose("ao-raw", noisy_);
    frame.count("ao-samples", static_cast<double>(noisy_.size().area()) * probes);
    if (settings.blur == CrytekSettings::Blur::Off) {
        return noisy_;
    }
    const bool depthAware = settings.blur == CrytekSettings::Blur::DepthAware;
    return blur_.apply(frame, noisy_, depthBuffer, depthAware ? std::optional(settings.blurTolerance) : std::nullopt);
}

} // namespace vitrine::ssao
