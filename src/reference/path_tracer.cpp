#include "reference/path_tracer.hpp"

#include "core/color.hpp"
#include "reference/layered_bsdf.hpp"
#include "reference/path_state.hpp"

#include <tuple>
#include <utility>

namespace vitrine::reference {
namespace {

constexpr int bouncesBeforeRoulette = 3;

/// The power heuristic: the fraction of a sample that goes to the strategy that drew it.
float fractionOf(float density, float otherDensity) {
    const float ratio = otherDensity / density;
    return 1.0F / (1.0F + (ratio * ratio));
}

bool anyTransmits(const RayScene& scene) {
    bool found = false;
    std::ignore = scene.triangles([&found](const Material& material) {
        found = found || transmits(material);
        return false;
    });
    return found;
}

class BlackBsdf final : public Bsdf {
public:
    [[nodiscard]] glm::vec3 reflected(const SurfacePoint& /*point*/, glm::vec3 /*toLight*/) const override {
        return {};
    }
    [[nodiscard]] float density(const SurfacePoint& /*point*/, glm::vec3 /*toLight*/) const override { return 0.0F; }
    [[nodiscard]] std::optional<Scatter> scatter(const SurfacePoint& /*point*/, glm::vec3 /*unit*/) const override {
        return std::nullopt;
    }
};

/// From a hit to where another ray through the same pixel meets its plane.
glm::vec3 shiftInPixel(const Hit& hit, const Ray& ray, float spread, glm::vec2 unit) {
    const glm::vec3 across = basisAround(ray.direction) * glm::vec3((unit - 0.5F) * spread * hit.distance, 0.0F);
    return across -
           ray.direction * glm::dot(across, hit.normal) / std::min(glm::dot(ray.direction, hit.normal), -0.02F);
}

} // namespace

PathTracer::PathTracer(RayScene scene, PathSettings settings)
    : scene_(std::move(scene)),
      settings_(std::move(settings)),
      hasWalls_(anyTransmits(scene_)),
      emitters_(scene_, [on = settings_.emitters](const Material& material) {
          // What a coat lets out depends on the direction, so only paths find that light.
          const bool coated = material.layers && material.layers->clearcoat > 0.0F;
          return on && !material.unlit && !coated ? luminance(material.emission) : 0.0F;
      }) {
    caustics_ = PhotonMap(shootPhotons(), settings_.causticRadius);
}

const Bsdf& PathTracer::bsdfOf(const Material& material) const {
    static const StandardBsdf standard;
    static const LayeredBsdf layered;
    static const BlackBsdf black;
    if (isUnlit(material)) {
        return black;
    }
    if (const auto named = settings_.bsdfs.find(material.name); named != settings_.bsdfs.end()) {
        return *named->second;
    }
    if (material.layers && (settings_.layeredBsdf || !settings_.otherBsdf)) {
        return settings_.layeredBsdf ? *settings_.layeredBsdf : layered;
    }
    return settings_.otherBsdf ? *settings_.otherBsdf : standard;
}

PathTracer::Vertex PathTracer::vertexAt(const Hit& hit, const Path& path, bool whiteDiffuse, glm::vec3 shift) const {
    static const DiffuseBsdf diffuse;
    Vertex vertex{hit, whiteDiffuse ? diffuse : bsdfOf(*hit.material), surfaceAt(hit, path.ray, shift)};
    vertex.point.channel = path.channel;
    vertex.seed = path.ray.seed;
    vertex.cullsBackFaces = path.ray.cullsBackFaces;
    if (whiteDiffuse) {
        vertex.point.color = glm::vec3(1.0F);
    }
    return vertex;
}

glm::vec4 PathTracer::trace(Ray ray, PathSampler sampler, float spread) const {
    ray.seed = sampler.seed();
    ray.cullsBackFaces = true;
    std::optional<Path> next = Path{.ray = ray, .channel = static_cast<int>(3.0F * sampler.unit())};
    const std::optional<Vertex> litPatch = settings_.bounces > 0 ? sampleLitPatch(sampler.pair()) : std::nullopt;
    glm::vec4 sum(0.0F);
    while (const std::optional<Path> path = std::exchange(next, std::nullopt)) {
        sum += walk(*path, next, litPatch, sampler, spread);
    }
    return {glm::vec3(sum), std::min(sum.a, 1.0F)};
}

glm::vec4 PathTracer::walk(Path path, std::optional<Path>& behind, const std::optional<Vertex>& litPatch,
                           PathSampler& sampler, float spread) const {
    const bool indirectOnly = settings_.quantity == PathQuantity::IndirectLight;
    glm::vec3 sum(0.0F);
    for (;;) {
        std::optional<Hit> hit = scene_.intersect(path.ray);
        const bool countsLights = !indirectOnly || path.depth > 1;
        if (!hit) {
            return {countsLights ? sum + path.weight * escaped(path) : sum, static_cast<float>(path.depth > 0)};
        }
        hit->distance += path.passed;
        const bool standIn = indirectOnly && path.depth == 0;
        const Vertex vertex = vertexAt(
            *hit, path, standIn, path.depth == 0 ? shiftInPixel(*hit, path.ray, spread, sampler.pair()) : glm::vec3());
        if (countsLights) {
            sum += path.weight * emitted(vertex, path);
        }
        if (isUnlit(*hit->material) && !standIn) {
            break;
        }
        const std::optional<Path> through = throughWall(path, vertex);
        const bool spent = vertex.bsdf.isSpecular() ? path.specularBounces++ >= settings_.specularBounces
                                                    : path.bounces++ > settings_.bounces;
        if (!spent && !vertex.bsdf.isSpecular()) {
            addSampledLight(sum, vertex, path, litPatch, sampler);
        }
        if (!takesWall(path, through, spent, behind, sampler) && (spent || !extend(path, vertex, sampler))) {
            break;
        }
    }
    return {sum, 1.0F};
}

void PathTracer::addSampledLight(glm::vec3& sum, const Vertex& vertex, const Path& path,
                                 const std::optional<Vertex>& litPatch, PathSampler& sampler) const {
    if (settings_.quantity != PathQuantity::IndirectLight || path.depth > 0) {
        sum += path.weight * directLight(vertex, path, sampler);
    }
    if (litPatch && path.bounces <= settings_.bounces) {
        sum += path.weight * reflect(vertex, arrivalFromLitPatch(*litPatch, vertex.hit.position));
    }
}

bool PathTracer::extend(Path& path, const Vertex& vertex, PathSampler& sampler) {
    const glm::vec2 where = sampler.pair();
    const glm::vec2 choices = sampler.pair();
    const std::optional<Scatter> scatter = vertex.bsdf.scatter(vertex.point, {where, choices.x});
    if (!scatter) {
        return false;
    }
    // A shading normal can send a reflection into the surface. Mirroring it back out loses no light.
    const Hit& hit = vertex.hit;
    const bool through = scatter->side == Scatter::Side::Far;
    const bool stays =
        scatter->side == Scatter::Side::ByNormal ? glm::dot(scatter->direction, vertex.point.normal) > 0.0F : !through;
    const float side = stays ? 1.0F : -1.0F;
    const bool strayed = glm::dot(scatter->direction, hit.normal) * side < 0.0F;
    path.ray = {hit.position + hit.normal * (side * hit.clearance),
                strayed ? glm::reflect(scatter->direction, hit.normal) : scatter->direction};
    path.ray.seed = sampler.seed();
    path.ray.cullsBackFaces = through && vertex.cullsBackFaces;
    if (through) {
        path.density = vertex.bsdf.transmittedDensity(vertex.point, scatter->direction);
    } else {
        path.density = scatter->specular ? 0.0F : vertex.bsdf.density(vertex.point, scatter->direction);
    }
    ++path.depth;
    path.passed = 0.0F;
    const bool polished = vertex.point.metallic >= 1.0F && vertex.point.roughness <= polishedRoughness;
    path.seesGlow = path.seesGlow && (through || vertex.bsdf.isSpecular());
    path.seesUnlit = path.seesUnlit && (through || vertex.bsdf.isSpecular() || polished);
    path.weight *= scatter->weight;
    if (scatter->dispersed && !std::exchange(path.dispersed, true)) {
        path.weight *= glm::mat3(3.0F)[path.channel];
    }
    const float survival = path.bounces > bouncesBeforeRoulette ? std::min(strongest(path.weight), 0.95F) : 1.0F;
    if (choices.y >= survival || strongest(path.weight) <= 0.0F) {
        return false;
    }
    path.weight /= survival;
    return true;
}

glm::vec3 PathTracer::emitted(const Vertex& vertex, const Path& path) const {
    const Hit& hit = vertex.hit;
    if (isUnlit(*hit.material)) {
        return path.seesUnlit ? vertex.point.color : glm::vec3(0.0F);
    }
    const glm::vec3 emission =
        emissionAt(*hit.material, {hit.uv, hit.secondUv}) * vertex.bsdf.emittedFraction(vertex.point);
    if (path.bounces == 0 || emission == glm::vec3(0.0F)) {
        return emission;
    }
    if (!settings_.emitters || !hit.front) {
        return path.seesGlow ? emission : glm::vec3(0.0F);
    }
    const float sampled = emitters_.density(*hit.material) * hit.distance * hit.distance /
                          std::max(-glm::dot(path.ray.direction, hit.normal), 1e-8F);
    return path.density > 0.0F ? emission * fractionOf(path.density, sampled) : emission;
}

glm::vec3 PathTracer::escaped(const Path& path) const {
    if (!settings_.panorama) {
        return {};
    }
    const bool caustic = settings_.causticSun && path.bounces > 0 && path.density == 0.0F;
    const Panorama& panorama = caustic ? *settings_.causticSun->rest : *settings_.panorama;
    const glm::vec3 direction = path.ray.direction;
    return path.density > 0.0F ? panorama.radiance(direction) * fractionOf(path.density, panorama.density(direction))
                               : panorama.smoothRadiance(direction);
}

std::array<PathTracer::Arrival, 2> PathTracer::sharpLightsAt(glm::vec3 position) const {
    std::array<Arrival, 2> arrivals;
    if (settings_.sun) {
        arrivals[0] = {.toLight = settings_.sun->toward, .irradiance = settings_.sun->irradiance};
    }
    if (settings_.spot && settings_.spot->position != position) {
        const float distance = glm::distance(settings_.spot->position, position);
        const glm::vec3 toLight = (settings_.spot->position - position) / distance;
        arrivals[1] = {toLight, distance, settings_.spot->intensityAlong(-toLight) / (distance * distance)};
    }
    return arrivals;
}

PathTracer::Arrival PathTracer::sampleEmitter(glm::vec3 position, glm::vec2 unit) const {
    const TriangleSampler::Point light = emitters_.sample(unit);
    const float distance = glm::distance(light.position, position);
    const glm::vec3 toLight = (light.position - position) / distance;
    if (const float facing = -glm::dot(toLight, light.normal); facing > 1e-6F) {
        const float density = light.density * distance * distance / facing;
        return {toLight, distance, light.emission / density, density};
    }
    return {};
}

glm::vec3 PathTracer::reflect(const Vertex& vertex, const Arrival& arrival) const {
    const auto& [hit, bsdf, point, seed, cullsBackFaces] = vertex;
    const bool behind = glm::dot(arrival.toLight, hit.normal) <= 0.0F;
    if (arrival.irradiance == glm::vec3(0.0F) || (behind && !transmits(*hit.material))) {
        return {};
    }
    glm::vec3 light = (behind ? bsdf.transmitted(point, arrival.toLight) : bsdf.reflected(point, arrival.toLight)) *
                      arrival.irradiance;
    if (light == glm::vec3(0.0F)) {
        return {};
    }
    const float reach = (arrival.distance * shadowRayFraction) - (2.0F * hit.clearance);
    light *= transmittance({behind ? hit.position - hit.normal * hit.clearance : hit.rayOrigin(),
                            arrival.toLight,
                            {std::max(reach, 0.0F)},
                            seed,
                            behind && cullsBackFaces});
    if (light == glm::vec3(0.0F) || arrival.density <= 0.0F) {
        return light;
    }
    return light * fractionOf(arrival.density, behind ? bsdf.transmittedDensity(point, arrival.toLight)
                                                      : bsdf.density(point, arrival.toLight));
}

glm::vec3 PathTracer::directLight(const Vertex& vertex, const Path& path, PathSampler& sampler) const {
    glm::vec3 sum = settings_.ambient * vertex.point.color * vertex.point.occlusion *
                    (1.0F - (vertex.point.layers.transmission * (1.0F - vertex.point.metallic)));
    if (settings_.causticPhotons > 0) {
        sum += caustics_.reflected(vertex.point, vertex.bsdf, sampler.unit());
    }
    const auto [sun, spot] = sharpLightsAt(vertex.hit.position);
    const bool shared = settings_.spot && !hasWalls_ && path.density > 0.0F;
    sum += reflect(vertex, sun) +
           reflect(vertex, spot) *
               (shared ? fractionOf(path.density, densityOnLitPatch(vertex.hit, path.ray.origin)) : 1.0F);
    for (const PunctualLight& light : settings_.lights) {
        if (const float distance = glm::distance(light.position, vertex.hit.position); distance > 0.0F) {
            sum += reflect(vertex, {(light.position - vertex.hit.position) / distance, distance,
                                    light.irradianceAt(vertex.hit.position)});
        }
    }
    if (!emitters_.empty()) {
        sum += reflect(vertex, sampleEmitter(vertex.hit.position, sampler.pair()));
    }
    if (settings_.panorama) {
        if (const Panorama::Sample sky = settings_.panorama->sample(sampler.pair()); sky.density > 0.0F) {
            sum += reflect(
                vertex, {.toLight = sky.direction, .irradiance = sky.radiance / sky.density, .density = sky.density});
        }
    }
    return sum;
}

std::optional<PathTracer::Vertex> PathTracer::sampleLitPatch(glm::vec2 unit) const {
    if (!settings_.spot || hasWalls_) { // Its ray would stop at a wall, and miss the patch behind.
        return std::nullopt;
    }
    const SpotLight& spot = *settings_.spot;
    const float cosine = glm::mix(1.0F, spot.cosOuter(), unit.x);
    const Ray ray{spot.position, basisAround(spot.direction) *
                                     glm::vec3(std::sqrt(1.0F - (cosine * cosine)) * unitCircle(tau * unit.y), cosine)};
    const std::optional<Hit> hit = scene_.intersect(ray);
    return hit ? std::optional(Vertex{*hit, bsdfOf(*hit->material), surfaceAt(*hit, ray)}) : std::nullopt;
}

float PathTracer::densityOnLitPatch(const Hit& hit, glm::vec3 from) const {
    const auto solidAnglePerArea = [&hit](glm::vec3 viewpoint) {
        const glm::dvec3 apart = viewpoint - hit.position;
        const double distance = std::max(glm::length(apart), 1e-30);
        return std::max(glm::dot(apart, glm::dvec3(hit.normal)) / distance, 1e-6) / (distance * distance);
    };
    const double inCone = 1.0 / (tau * (1.0F - settings_.spot->cosOuter()));
    return static_cast<float>(inCone * solidAnglePerArea(settings_.spot->position) / solidAnglePerArea(from));
}

PathTracer::Arrival PathTracer::arrivalFromLitPatch(Vertex patch, glm::vec3 position) const {
    const float distance = glm::distance(position, patch.hit.position);
    patch.point.toEye = (position - patch.hit.position) / distance;
    if (glm::dot(patch.point.toEye, patch.hit.normal) > 1e-4F) {
        const Arrival spot = sharpLightsAt(patch.hit.position)[1];
        const float density = densityOnLitPatch(patch.hit, position);
        return {-patch.point.toEye, distance,
                patch.bsdf.reflected(patch.point, spot.toLight) * spot.irradiance / density, density};
    }
    return {};
}

} // namespace vitrine::reference
