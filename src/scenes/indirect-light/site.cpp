#include "scenes/indirect-light/site.hpp"

#include "core/color.hpp"
#include "core/sampling.hpp"
#include "reference/triangle_sampler.hpp"
#include "reference/world_rays.hpp"

namespace vitrine::indirect {
namespace {

Emitters emittersOf(const World& world) {
    const auto glow = [](const Material& material) { return luminance(material.emission); };
    if (std::ranges::none_of(world.model().materials,
                             [&](const Material& material) { return glow(material) > 0.0F; })) {
        return {};
    }
    const reference::TriangleSampler sampler(*reference::raysOf(world).get(), glow);
    if (sampler.empty()) {
        return {};
    }
    constexpr int count = 64;
    const float size = world.contentInfo().bounds.diagonal();
    Emitters emitters;
    glm::vec3 center(0.0F);
    glm::vec3 facing(0.0F);
    glm::vec3 flux(0.0F);
    for (int i = 0; i < count; ++i) {
        const auto place = static_cast<float>(i) + 0.5F;
        const reference::TriangleSampler::Point point = sampler.sample({place / count, glm::fract(place * 0.618034F)});
        const float area = 1.0F / (point.density * count);
        const PointLight& light = emitters.samples.emplace_back(
            PointLight{.position = point.position + point.normal * GpuTracer::clearanceIn(size),
                       .threshold = 0.5F * std::sqrt(area),
                       .normal = {point.normal, 0.0F},
                       .flux = {pi * area * point.emission, 0.0F}});
        center += light.position / float{count};
        facing += point.normal / float{count};
        flux += glm::vec3(light.flux);
    }
    SpotLight& spot = emitters.standIn;
    spot = {.direction = glm::length(facing) > 0.1F ? glm::normalize(facing) : glm::vec3(0.0F, -1.0F, 0.0F),
            .innerDegrees = 25.0F,
            .outerDegrees = 84.0F};
    spot.position = center + spot.direction * (2e-3F * size);
    spot.intensity = flux / spot.flux();
    // The Cornell box's lamp gives 0.58 times the square of its diagonal.
    emitters.decorative = luminance(flux) < 0.5F * size * size &&
                          std::ranges::none_of(
                              world.model().materials,
                              [&](const Material& material) { return glow(material) > 0.0F && !material.emissionMap; });
    return emitters;
}

} // namespace

SpotLight SpotRig::at(float phase) const {
    const glm::vec3 place = position + orbit * glm::vec3(std::sin(phase), 0.0F, std::cos(phase) - 1.0F);
    const glm::vec3 aim = target + swing * std::sin(phase) - place;
    const float reach = glm::distance(position, target);
    return {.position = place,
            .direction = glm::length(aim) > 0.0F ? glm::normalize(aim) : glm::vec3(0.0F, -1.0F, 0.0F),
            .intensity = glm::vec3(1.0F, 0.95F, 0.87F) * irradiance * reach * reach,
            .innerDegrees = 0.4F * coneDegrees,
            .outerDegrees = 0.5F * coneDegrees};
}

LitWorld::LitWorld(World content, const SpotRig& spotRig) : world(std::move(content)), rig(spotRig) {
    survey(world.flattened());
}

void LitWorld::survey(const World& whole) {
    emitters = emittersOf(whole);
    tree_.emplace(whole.model());
    if (whole.contentInfo().hasOutliers) {
        tree_->sceneSize = whole.contentInfo().bounds.diagonal();
    }
    tracer_.reset();
    emitterLights_.count = 0;
}

void LitWorld::follow(double seconds) {
    if (world.drawables().moves() && std::exchange(time_, seconds) != seconds) {
        survey(world.flattened(seconds));
    }
}

std::optional<SpotLight> LitWorld::ownSpotAt(double seconds) const {
    std::vector<PunctualLight> lights = world.lightsAt(seconds);
    const ContentInfo& content = world.contentInfo();
    if (world.sunIrradiance && content.towardSun) {
        const float distance = 8.0F * content.bounds.diagonal();
        lights.push_back({.position = content.bounds.center() + distance * *content.towardSun,
                          .intensity = *world.sunIrradiance * distance * distance});
    }
    if (lights.empty()) {
        return std::nullopt;
    }
    const PunctualLight light = std::ranges::max(lights, {}, [&content](const PunctualLight& one) {
        return luminance(one.intensity) / std::pow(content.bounds.farthestFrom(one.position), 2.0F);
    });
    if (light.outerDegrees <= 90.0F) {
        const float outer = std::clamp(light.outerDegrees, 1.0F, 84.0F);
        return SpotLight{light.position, light.direction, light.intensity, std::min(light.innerDegrees, 0.99F * outer),
                         outer};
    }
    // Just wide enough for the whole model, so that its shadow map is well spent.
    const float distance = glm::distance(light.position, rig.target);
    const float sine = content.bounds.farthestFrom(rig.target) / distance;
    const float outer = sine < 0.9F ? 1.25F * glm::degrees(std::asin(sine)) : 84.0F;
    return SpotLight{light.position, distance > 0.0F ? (rig.target - light.position) / distance : SpotLight().direction,
                     light.intensity, 0.8F * outer, outer};
}

LitWorld LitWorld::around(World content) {
    const Bounds bounds = content.contentInfo().bounds;
    const glm::vec3 extent = bounds.extent();
    const float size = bounds.diagonal();
    // A room's walls face a point in its middle, and one may be missing; a solid's skin faces away.
    const World whole = content.flattened();
    const reference::RayScene& rays = *reference::raysOf(whole).get();
    const glm::vec3 middle = bounds.center() + 0.013F * extent;
    int walls = 0;
    Bounds room = bounds;
    for (int side = 0; side < 6; ++side) {
        const glm::vec3 outward = glm::mat3(side < 3 ? 1.0F : -1.0F)[side % 3];
        if (const std::optional<reference::Hit> hit = rays.intersect({middle, outward}); hit && hit->front) {
            (side < 3 ? room.max : room.min)[side % 3] = hit->position[side % 3];
            ++walls;
        }
    }
    if (walls >= 5) {
        return {std::move(content),
                {.position = {middle.x, glm::mix(middle.y, room.max.y, 0.8F), middle.z},
                 .target = {middle.x, room.min.y, middle.z},
                 .swing = {0.3F * room.extent().x, 0.0F, 0.0F},
                 .irradiance = 5.0F,
                 .coneDegrees = 100.0F}};
    }
    return {std::move(content),
            {.position = bounds.center() + size * glm::vec3(0.2F, 0.95F, 0.18F),
             .target = bounds.center(),
             .orbit = 0.18F * size,
             .irradiance = 4.0F,
             .coneDegrees = 70.0F}};
}

const GpuTracer& LitWorld::tracer() {
    if (!tracer_) {
        tracer_.emplace(*tree_);
        tree_.reset();
    }
    return *tracer_;
}

const PointLights& LitWorld::emitterLights() {
    if (emitterLights_.count == 0) {
        emitterLights_.table.upload(emitters.samples);
        emitterLights_.count = static_cast<int>(emitters.samples.size());
    }
    return emitterLights_;
}

} // namespace vitrine::indirect
