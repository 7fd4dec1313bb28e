#include "techniques/indirect/instant_radiosity.hpp"

#include "core/color.hpp"
#include "core/sampling.hpp"

#include <utility>

namespace vitrine::indirect {
namespace {

constexpr int photonGroup = 16;
constexpr std::size_t clusterBytes = 11 * sizeof(std::uint32_t); // As in clusters.glsl.

int inWholeGroups(int count) {
    return (count + photonGroup - 1) / photonGroup * photonGroup;
}

/// What a frame counts for in the running mean, so that the light lags as long at any frame rate. A light that moves
/// while the clock stands counts as one step's worth.
float fractionAfter(float seconds) {
    constexpr float fractionOfOneStep = 8.0F / 60.0F;
    const float steps = seconds > 0.0F ? seconds / static_cast<float>(timeStep) : 1.0F;
    return std::min(1.0F - std::pow(1.0F - fractionOfOneStep, steps), 0.5F);
}

} // namespace

GatheredLight InstantRadiosityLighting::compute(Frame& frame, const Inputs& inputs,
                                                const InstantRadiositySettings& settings, const GridSettings& grid) {
    const Bounds bounds = inputs.bounds();
    const int paths = inWholeGroups(settings.paths);
    const glsl::PhotonUniforms uniforms{.corner = bounds.min,
                                        .size = inputs.size(),
                                        .paths = paths,
                                        .bounces = settings.bounces,
                                        .lights = inWholeGroups(settings.lights),
                                        .emitterSamples = inputs.emitters != nullptr ? inputs.emitters->count : 0,
                                        .reach =
                                            1.01F * std::max(inputs.size(), bounds.farthestFrom(inputs.spot.position)),
                                        .pathFlux = luminance(inputs.spot.flux()) / static_cast<float>(paths),
                                        .threshold = settings.threshold,
                                        .shift = settings.temporal ? sobol(frame.index()) : glm::vec2(0.0F)};
    shoot(frame, inputs, uniforms);
    merge(frame, uniforms, settings.relaxations);
    frame.count("photons", paths * settings.bounces);
    const GatheredLight light = gather_.gather(frame, inputs, lights_, settings.shadows, grid);
    // A moving light must not lag by much over a tenth of a second; a still one can afford a long memory.
    const auto elapsed = static_cast<float>(std::abs(frame.time() - std::exchange(lastTime_, frame.time())));
    const bool moved = std::exchange(lastSpot_, inputs.spot) != inputs.spot;
    return settings.temporal ? history_.blend(frame, light, moved ? fractionAfter(elapsed) : 0.03F) : light;
}

void InstantRadiosityLighting::shoot(Frame& frame, const Inputs& inputs, const glsl::PhotonUniforms& uniforms) {
    photons_.reserve(static_cast<std::size_t>(uniforms.paths * uniforms.bounces) * sizeof(PointLight));
    const auto pass =
        frame.pass({"indirect/photons", "Follows paths from the light, and leaves a photon at each bounce"});
    inputs.tracer.bind(pass);
    photons_.bindImage(pass, 0);
    if (inputs.emitters != nullptr) {
        inputs.emitters->table.bind(pass, 0);
    }
    pass.program(photonProgram_, {{"CUTOUTS", inputs.tracer.hasCutouts()}, {"EMITTERS", uniforms.emitterSamples > 0}})
        .uniforms(spotUniforms(inputs.spot, inputs.lightView(1)), gl::UniformSlot::Lights)
        .uniforms(uniforms)
        .dispatch({uniforms.paths / photonGroup, 1, 1});
}

void InstantRadiosityLighting::merge(Frame& frame, const glsl::PhotonUniforms& uniforms, int relaxations) {
    enum class Step { Seed, Move, Finish };
    lights_.count = uniforms.lights;
    lights_.table.reserve(static_cast<std::size_t>(lights_.count) * sizeof(PointLight));
    clusters_.reserve(static_cast<std::size_t>(lights_.count) * clusterBytes);
    const auto pass = frame.pass({"indirect/merge", "Merges the photons into point lights, by Lloyd's algorithm"});
    pass.uniforms(uniforms).storage({clusters_.buffer()});
    photons_.bind(pass, 0);
    lights_.table.bind(pass, 1);
    lights_.table.bindImage(pass, 0);
    const auto move = [&](Step step) {
        pass.program(moveProgram_, {{"STEP", static_cast<int>(step)}}).dispatch({lights_.count / photonGroup, 1, 1});
    };
    move(Step::Seed);
    for (int round = 0; round <= relaxations; ++round) {
        pass.program(assignProgram_).dispatch({uniforms.paths * uniforms.bounces / photonGroup, 1, 1});
        move(round < relaxations ? Step::Move : Step::Finish);
    }
}

void InstantRadiosityLighting::showLights(Frame& frame, const GBuffer& surfaces) const {
    const auto pass = frame.pass({"inspect/lights", "Marks the point lights on the picture"},
                                 blendingState(frame.target(), surfaces.depth));
    lights_.table.bind(pass.program(markerProgram_), 0);
    pass.drawQuads(lights_.count);
}

} // namespace vitrine::indirect
