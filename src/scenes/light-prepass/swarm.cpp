#include "scenes/light-prepass/swarm.hpp"

#include "core/color.hpp"
#include "core/sampling.hpp"

#include <algorithm>

namespace vitrine::light_prepass {
namespace {

// In reaches.
constexpr float orbitRadius = 0.3F;
constexpr float spotReach = 1.7F;

bool touchesPoint(const Light& light, glm::vec3 point) {
    const glm::vec3 away = point - light.position;
    const float distance = glm::length(away);
    return distance < light.reach && glm::dot(away, light.axis) >= light.coneCosine * distance;
}

/// Lights here end at their reach. This one ends where the other has grown dim, and under the default falloff is as
/// bright as it at a third of the way.
Light nearestTo(const PunctualLight& other) {
    constexpr float dim = 0.3F;
    constexpr float attenuationAtAThird = 0.395F;
    const float natural = std::sqrt(luminance(other.intensity) / dim);
    const float reach = other.range > 0.0F ? std::min(other.range, natural) : natural;
    return {.position = other.position,
            .reach = reach,
            .color = other.intensity * 9.0F / (pi * attenuationAtAThird * std::max(reach * reach, 1e-30F)),
            .axis = other.direction,
            .coneCosine = other.outerDegrees > 90.0F
                              ? -1.0F
                              : std::clamp(std::cos(glm::radians(other.outerDegrees)), 0.02F, 0.9999F)};
}

/// Neighbours tend to share a hue, as eight unrelated ones would add up to grey. `place` is in set sizes.
glm::vec3 fireflyHue(glm::vec3 place, Random& random) {
    const std::array<glm::vec3, 7> hues{{{0.05F, 0.3F, 1.3F},
                                         {0.03F, 0.75F, 0.8F},
                                         {1.0F, 0.62F, 0.2F},
                                         {1.1F, 0.42F, 0.08F},
                                         {1.2F, 0.26F, 0.05F},
                                         {1.2F, 0.08F, 0.32F},
                                         {0.5F, 0.12F, 1.3F}}};
    const float drift =
        std::sin((17.0F * place.x) + (9.0F * place.y) + 1.0F) * std::sin((14.0F * place.z) - (11.0F * place.y));
    const float choice = 0.46F + (0.36F * drift) + (0.4F * (random.unit() - random.unit()));
    return hues.at(static_cast<std::size_t>(std::clamp(choice, 0.0F, 0.99F) * hues.size()));
}

} // namespace

void Swarm::move(const SwarmSettings& settings, double time, std::span<const PunctualLight> others) {
    if (hatchedFor_ != settings) {
        hatch(settings);
        hatchedFor_ = settings;
    }
    lights_ = lampLights_;
    glows_.clear();
    for (std::size_t index = 0; index < lights_.size(); ++index) {
        if (lamps_[index].glowRadius > 0.0F) {
            const glm::vec3 color = lights_[index].color;
            glows_.push_back({lights_[index].position, lamps_[index].glowRadius, 0.6F * color + 0.03F * color.r});
        }
    }
    for (const Firefly& firefly : fireflies_) {
        const Light& light = lights_.emplace_back(lightOf(firefly, reach_, time * settings.speed));
        glows_.push_back({light.position, std::min(0.055F * reach_, 0.004F * size_), 2.0F * light.color});
    }
    lights_.resize(std::min(lights_.size(), maxLights - others.size()));
    for (const PunctualLight& other : others) {
        if (const Light light = nearestTo(other); light.reach > 0.0F) {
            lights_.push_back(light);
        }
    }
}

void Swarm::hatch(const SwarmSettings& settings) {
    const auto tinted = [&](glm::vec3 color) {
        return settings.brightness *
               glm::mix(glm::vec3((color.r + color.g + color.b) / 3.0F), color, settings.saturation);
    };
    const auto count = static_cast<std::size_t>(settings.lights);
    lampLights_.clear();
    for (const courtyard::Lamp& lamp : std::span(lamps_).first(std::min(lamps_.size(), count / 2))) {
        Light& light = lampLights_.emplace_back(
            Light{.position = lamp.position, .reach = lamp.reach, .color = tinted(lamp.color)});
        if (lamp.aim != glm::vec3(0.0F)) {
            light.axis = glm::normalize(lamp.aim);
            light.coneCosine = 0.6F;
        }
    }
    const float strength = lamps_.empty() ? 2.5F : 1.0F; // With no lamps, fireflies must light the world alone.
    Random random(11);
    fireflies_.clear();
    for (const Perch& site : std::span(sites_).first(count - lampLights_.size())) {
        // A few are bright and most are dim, which gives pools of light rather than an even wash.
        const float power = strength * (0.26F + (3.6F * std::pow(random.unit(), 7.0F)));
        const bool spot = random.unit() < settings.spotFraction;
        fireflies_.push_back({.home = site.position,
                              .axes = basisAround(site.normal),
                              .color = tinted(fireflyHue((site.position - sites_.front().position) / size_, random)) *
                                       (spot ? 2.5F * power : power),
                              .height = random.between(0.16F, 0.42F),
                              .rate = random.between(0.4F, 1.1F) * (fireflies_.size() % 2 == 0 ? 1.0F : -1.0F),
                              .phase = tau * random.unit(),
                              .spot = spot});
    }
    reach_ = settings.reach > 0.0F ? settings.reach : reachFor(settings.overlap);
}

float Swarm::reachFor(float overlap) const {
    const auto probes = std::span(sites_).last(probeCount);
    const auto meanTouched = [&](std::span<const Light> lights) {
        std::ptrdiff_t touched = 0;
        for (const Light& light : lights) {
            touched +=
                std::ranges::count_if(probes, [&](const Perch& probe) { return touchesPoint(light, probe.position); });
        }
        return static_cast<float>(touched) / probeCount;
    };
    // The sites are in no order, so the first thousand fireflies can stand for all of them.
    std::vector<Light> sample(std::min<std::size_t>(fireflies_.size(), 1024));
    const float wanted = std::max(overlap - meanTouched(lampLights_), 0.25F * overlap) *
                         static_cast<float>(sample.size()) / static_cast<float>(fireflies_.size());
    // With too few lights for the overlap, each stops at a size that still looks like a light.
    Range<float> reach{1e-4F * size_, 0.25F * size_};
    for (int halving = 0; halving < 11; ++halving) {
        const float middle = std::sqrt(reach.min) * std::sqrt(reach.max);
        std::ranges::transform(std::span(fireflies_).first(sample.size()), sample.begin(),
                               [middle](const Firefly& firefly) { return lightOf(firefly, middle, 0.0); });
        (meanTouched(sample) < wanted ? reach.min : reach.max) = middle;
    }
    return reach.max;
}

Light Swarm::lightOf(const Firefly& firefly, float reach, double time) {
    const glm::vec2 around =
        unitCircle(firefly.phase + static_cast<float>(std::fmod(firefly.rate * time, double{tau})));
    const float bob = 0.08F * around.x * around.y;
    Light light{.position = firefly.home + firefly.axes * glm::vec3(orbitRadius * around, firefly.height + bob) * reach,
                .reach = firefly.spot ? spotReach * reach : reach,
                .color = firefly.color};
    light.territory = {firefly.home + firefly.axes[2] * (firefly.height * reach),
                       light.reach + (1.02F * orbitRadius * reach)};
    if (firefly.spot) {
        // It looks ahead and down, like a headlamp.
        light.axis =
            firefly.axes * glm::vec3(std::copysign(0.8F, firefly.rate) * glm::vec2(-around.y, around.x), -0.6F);
        light.coneCosine = 0.78F;
        light.shininess = 1.5F;
    }
    return light;
}

} // namespace vitrine::light_prepass
