#include "content/effects/effects.hpp"
#include "core/sampling.hpp"
#include "scenes/soft-particles/particle_rig.hpp"
#include "techniques/particles/simulation.hpp"

#include <numeric>

namespace vitrine::test {
namespace {

/// A ceiling at y = 3, over the origin.
sp::ObstacleField ceilingField() {
    const Mesh mesh{.vertices = {{.position = {-30.0F, 3.0F, -30.0F}},
                                 {.position = {60.0F, 3.0F, -30.0F}},
                                 {.position = {-30.0F, 3.0F, 60.0F}}},
                    .indices = {0, 1, 2}};
    return {mesh, {{-6.0F, -1.0F, -6.0F}, {6.0F, 5.0F, 6.0F}}};
}

/// A burst from a ball of radius 1, in still air.
sp::Effect burst() {
    return {.emitters = {{500,
                          {.spread = glm::vec3(1.0F),
                           .lifetime = 20.0F,
                           .period = 20.0F,
                           .drag = 2.0F,
                           .eddySize = 2.0F,
                           .avoidance = 1.0F,
                           .radius = {0.1F, 0.1F},
                           .opticalDepth = 1.0F,
                           .fadeIn = 0.01F}}}};
}

struct Flight {
    ParticleRig rig;
    sp::Simulation simulation;
    sp::ObstacleField obstacles = ceilingField();
    sp::SimulationSettings settings{.count = 500, .avoidObstacles = false};

    std::vector<sp::Particle> at(double seconds, const sp::Effect& effect) {
        rig.time = seconds;
        Frame frame = rig.beginFrame();
        return contentsOf<sp::Particle>(simulation.run(frame, effect, {}, obstacles, settings).records, settings.count);
    }
};

float highestOf(const std::vector<sp::Particle>& list) {
    return std::ranges::max(list, {}, [](const sp::Particle& particle) { return particle.position.y; }).position.y;
}

} // namespace

TEST_CASE_METHOD(Gl, "soft-particles: the GPU sort equals a stable CPU sort") {
    ParticleRig rig;
    sp::DepthSort sort;
    for (const int count : {35'000, 1, 2, 33, 2049, sp::maxParticles}) {
        // Before and behind the eye, over many exponents, with ties.
        Random random(9);
        std::vector<sp::Particle> list(static_cast<std::size_t>(count));
        std::vector<float> depths;
        for (sp::Particle& particle : list) {
            const float depth = std::exp2(random.between(-8.0F, 12.0F)) - 2.0F;
            depths.push_back(random.unit() < 0.2F ? std::ceil(depth) + 0.5F : depth);
            particle.position.z = -depths.back();
        }
        rig.particles.records.upload(list);
        rig.particles.count = count;
        Frame frame = rig.beginFrame();
        const std::vector<glm::uvec2> entries = contentsOf<glm::uvec2>(sort.sort(frame, rig.particles), count);

        std::vector<unsigned> expected(list.size());
        std::iota(expected.begin(), expected.end(), 0U);
        const float* const depthOf = depths.data();
        std::ranges::stable_sort(expected, [depthOf](unsigned a, unsigned b) { return depthOf[a] > depthOf[b]; });
        INFO(count << " particles");
        CHECK(std::ranges::equal(entries, expected, {}, [](glm::uvec2 entry) { return entry.y; }));
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: buoyancy, drag and wind follow their closed form") {
    Flight flight;
    sp::Effect effect = burst();
    effect.emitters[0].motion.buoyancy = 3.0F;
    effect.emitters[0].motion.windFraction = 1.0F;
    flight.settings.windSpeed = 0.8F;
    flight.settings.windDegrees = 90.0F;
    const glm::vec3 moved = flight.at(2.5, effect)[7].position - flight.at(0.0, effect)[7].position;
    const double atTerminalSpeed = 2.5 - ((1.0 - std::exp(-2.0 * 2.5)) / 2.0);
    CHECK(moved.x == near(0.0, 1e-4));
    CHECK(moved.y == near(1.5 * atTerminalSpeed, 1e-3));
    CHECK(moved.z == near(-0.8 * atTerminalSpeed, 1e-3));
}

TEST_CASE_METHOD(Gl, "soft-particles: curl noise shears a cloud, and keeps its volume") {
    Flight flight;
    sp::Effect effect = burst();
    glsl::EmitterUniforms& motion = effect.emitters[0].motion;
    motion.spread = glm::vec3(0.003F);
    motion.drag = 500.0F;
    motion.turbulence = 1.0F;
    const auto edgesAt = [&](double seconds) {
        const std::vector<sp::Particle> list = flight.at(seconds, effect);
        return glm::mat3(list[1].position - list[0].position, list[2].position - list[0].position,
                         list[3].position - list[0].position);
    };
    for (const float x : {0.0F, 1.3F, -2.9F}) {
        motion.center.x = x;
        const glm::mat3 strain = edgesAt(0.06) * glm::inverse(edgesAt(0.0));
        const glm::mat3 change = strain - glm::mat3(1.0F);
        CHECK(glm::length(change[0]) + glm::length(change[1]) + glm::length(change[2]) > 0.1F);
        CHECK(glm::determinant(strain) == near(1.0, 0.012));
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: rising smoke stays under a ceiling") {
    Flight flight;
    CHECK(flight.obstacles.distanceAt({1.0F, 0.5F, -2.0F}) == near(2.5, flight.obstacles.cellWidth()));
    sp::Effect effect = burst();
    effect.emitters[0].motion.buoyancy = 3.0F;
    CHECK(highestOf(flight.at(5.0, effect)) > 7.0F);
    flight.settings.avoidObstacles = true;
    CHECK(highestOf(flight.at(5.0, effect)) == near(2.85, 0.15));
}

TEST_CASE_METHOD(Gl, "soft-particles: from one frame to the next, smoke that can be seen moves only a little") {
    Flight flight;
    flight.settings.avoidObstacles = true;
    for (const sp::EffectKind kind : {sp::EffectKind::Mist, sp::EffectKind::Smoke}) {
        const std::vector<sp::Particle> before = flight.at(40.0, sp::effectOf(kind));
        const std::vector<sp::Particle> after = flight.at(40.0 + timeStep, sp::effectOf(kind));
        float fastest = 0.0F;
        for (std::size_t i = 0; i < before.size(); ++i) {
            const float speed = 60.0F * glm::distance(before[i].position, after[i].position);
            fastest = std::max(fastest, before[i].density > 0.01F ? speed : 0.0F);
        }
        CHECK(fastest > 0.1F);
        CHECK(fastest < 4.0F);
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: particles depend on the time alone, and more of them make no more smoke") {
    Flight flight;
    const sp::Effect& mist = sp::effectOf(sp::EffectKind::Mist);
    const auto positionsAt = [&](double seconds) {
        std::vector<glm::vec3> positions;
        std::ranges::transform(flight.at(seconds, mist), std::back_inserter(positions), &sp::Particle::position);
        return positions;
    };
    const std::vector<glm::vec3> first = positionsAt(100.0);
    CHECK((positionsAt(3.0) != first));
    CHECK((positionsAt(100.0) == first));

    const auto massOf = [&](int count) {
        flight.settings.count = count;
        double mass = 0.0;
        for (const sp::Particle& particle : flight.at(1.0, mist)) {
            mass += particle.density * std::pow(particle.radius, 3.0F);
        }
        return mass;
    };
    CHECK(massOf(40'000) / massOf(1000) == near(1.0, 0.06));
}

} // namespace vitrine::test
