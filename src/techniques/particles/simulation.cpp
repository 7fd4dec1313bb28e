#include "techniques/particles/simulation.hpp"

#include "core/sampling.hpp"
#include "shaders/soft-particles/simulation_uniforms.glsl"

#include <numeric>

namespace vitrine::particles {

const Particles& Simulation::run(Frame& frame, const Effect& effect, const EffectPlacement& site,
                                 ObstacleField& obstacles, const SimulationSettings& settings) {
    particles_.count = settings.count;
    particles_.bounds = site.toWorld(effect.bounds);
    particles_.records.reserve(static_cast<std::size_t>(settings.count) * sizeof(Particle));

    const std::int64_t intended =
        std::transform_reduce(effect.emitters.begin(), effect.emitters.end(), std::int64_t{0}, std::plus(),
                              [](const Emitter& emitter) { return emitter.count; });
    const float crowding = std::max(static_cast<float>(settings.count) / static_cast<float>(intended), 1.0F);
    const float radius = settings.size / std::cbrt(crowding);
    const Bounds field = obstacles.bounds();
    const glm::vec2 wind = settings.windSpeed * unitCircle(glm::radians(settings.windDegrees));
    glsl::SimulationUniforms uniforms{.origin = site.origin,
                                      .metre = site.metre,
                                      .fieldScale = site.metre / field.extent(),
                                      .fieldCell = obstacles.cellWidth() / site.metre,
                                      .fieldOffset = (site.origin - field.min) / field.extent(),
                                      .time = static_cast<float>(frame.time()),
                                      .wind = {wind.x, 0.0F, -wind.y},
                                      .buoyancy = settings.buoyancy,
                                      .turbulence = settings.turbulence,
                                      .avoidance = settings.avoidObstacles ? 1.0F : 0.0F,
                                      .radius = radius,
                                      .opticalDepth = settings.density / (crowding * radius * radius),
                                      .warming = settings.warming,
                                      .puffSpread = 0.8F * (1.0F - (1.0F / std::cbrt(crowding)))};

    const gl::Texture& nearestSurface = obstacles.texture();
    const auto pass = frame.pass({"particles/simulate", "Flies each particle from its birth to the present"});
    particles_.records.bindImage(pass.program(program_).textures({nearestSurface}), 0);
    std::int64_t served = 0;
    for (const Emitter& emitter : effect.emitters) {
        served += emitter.count;
        uniforms.puffs = emitter.count;
        uniforms.first += uniforms.count;
        uniforms.count = static_cast<int>(served * settings.count / intended) - uniforms.first;
        uniforms.seed = static_cast<int>(hashBits(static_cast<std::uint32_t>(served)) >> 1U);
        if (uniforms.count > 0) {
            pass.uniforms(uniforms).uniforms(emitter.motion, gl::UniformSlot::Draw).dispatch(groupsFor(uniforms.count));
        }
    }
    frame.count("particles", settings.count);
    return particles_;
}

} // namespace vitrine::particles
