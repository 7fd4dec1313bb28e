#include "techniques/ao/hbao.hpp"

#include "techniques/ao/random_tile.hpp"
#include "shaders/ssao/hbao_uniforms.glsl"

namespace vitrine::ssao {

const gl::Texture& Hbao::compute(Frame& frame, const GBuffer& surfaces, float radius, const HbaoSettings& settings) {
    using enum HbaoSettings::Search;
    updateTile(settings);
    const int level = settings.halfResolution ? 1 : 0;
    const gl::Texture& pyramid = depth_.cornerPyramid(frame, {"ao/depth", "Turns the depth buffer into linear depth"},
                                                      surfaces.depth, level + 1);
    const int rays = settings.search == Horizon ? 1 : settings.rays;
    noisy_.ensure({.format = gl::Format::R8, .size = frame.size().dividedBy(1 << level)});
    {
        const auto pass =
            frame.pass({"ao/estimate", "Steps outwards in several directions to find the horizon"}, {.color = noisy_});
        if (settings.search == Horizon) {
            pass.program(horizonProgram_, {{"SNAP_STEP", settings.snap == HbaoSettings::Snap::Step},
                                           {"GROUNDED", settings.grounded},
                                           {"ATTENUATE_EACH", settings.attenuateEachSample}});
        } else {
            pass.program(marchProgram_, {{"STEP_ON_SCREEN", settings.search == MarchOnScreen}});
        }
        pass.textures({pyramid, surfaces.faceNormal, tile_})
            .uniforms(glsl::HbaoUniforms{.angleBias = unitCircle(glm::radians(settings.angleBiasDegrees)),
                                         .falloff = {settings.falloff == HbaoSettings::Falloff::Linear,
                                                     settings.falloff == HbaoSettings::Falloff::Quadratic},
                                         .turn = unitCircle(tau / static_cast<float>(settings.directions)),
                                         .radius = radius,
                                         .strength = settings.strength,
                                         .directions = settings.directions,
                                         .steps = settings.steps,
                                         .rays = settings.rays,
                                         .level = level})
            .drawFullscreen(gl::Loops(settings.directions * rays * (settings.steps + 2)));
    }
    frame.expose("ao-raw", noisy_);
    frame.count("ao-samples", static_cast<double>(noisy_.size().area()) * settings.directions * settings.steps * rays);
    if (settings.blurReach == 0 && level == 0) {
        return noisy_;
    }
    const bool perSample = surfaces.samples && settings.blurEdgeSamples && settings.blurReach > 0;
    return blur_.apply(frame, noisy_, pyramid,
                       {.reach = settings.blurReach,
                        .depthSigma = settings.blurDepthSigma * radius,
                        .level = level,
                        .depthSamples = perSample ? &surfaces.samples->depth : nullptr});
}

void Hbao::updateTile(const HbaoSettings& settings) {
    const std::pair wanted(settings.directions, settings.jitter);
    if (std::exchange(tileMadeFor_, wanted) == wanted) {
        return;
    }
    tile_ = randomTile(4, [&](int index, Random& random) {
        // Stratified, so that the blur finds every rotation and every start within a few pixels.
        const glm::vec2 unit = sobol(static_cast<std::uint32_t>(index)) + random.unit() / 16.0F;
        const glm::vec3 chosen = settings.jitter ? glm::vec3(unit, random.unit()) : glm::vec3(0.0F, 0.5F, 0.5F);
        return glm::vec4(unitCircle(tau * chosen.x / static_cast<float>(settings.directions)), chosen.y, chosen.z);
    });
}

} // namespace vitrine::ssao
