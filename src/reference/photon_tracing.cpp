#include "core/parallel.hpp"
#include "reference/path_state.hpp"

#include <utility>

namespace vitrine::reference {

std::vector<Photon> PathTracer::shootPhotons() const {
    if (settings_.causticPhotons == 0) {
        return {};
    }
    // Photons start on the specular surfaces, so none misses them. Each material gets as many, so that a large
    // mirror does not starve a small lens.
    std::map<const Material*, double> areas;
    for (const RayScene::Triangle& triangle :
         scene_.triangles([this](const Material& material) { return bsdfOf(material).isSpecular(); })) {
        areas[triangle.material] += glm::length(triangle.areaVector());
    }
    const TriangleSampler lenses(scene_, [&areas](const Material& material) {
        return areas.contains(&material) ? static_cast<float>(1.0 / areas.at(&material)) : 0.0F;
    });
    constexpr int batchSize = 4096;
    const int batchCount = lenses.empty() ? 0 : (settings_.causticPhotons + batchSize - 1) / batchSize;
    std::vector<std::vector<Photon>> batches(static_cast<std::size_t>(batchCount));
    parallelFor(batchCount, [&](int batch) {
        for (int i = batch * batchSize; i < std::min((batch + 1) * batchSize, settings_.causticPhotons); ++i) {
            shootPhoton(lenses, i, batches[static_cast<std::size_t>(batch)]);
        }
    });
    std::vector<Photon> photons;
    for (std::vector<Photon>& batch : batches) {
        std::ranges::copy(std::exchange(batch, {}), std::back_inserter(photons));
    }
    return photons;
}

void PathTracer::shootPhoton(const TriangleSampler& lenses, int index, std::vector<Photon>& landed) const {
    const TriangleSampler::Point start = lenses.sample(sobol(static_cast<std::uint32_t>(index), {0x9E37U, 0x79B9U}));
    const float area = 1.0F / (start.density * static_cast<float>(settings_.causticPhotons));
    const float margin = (1e-2F * settings_.causticRadius) + (1e-5F * glm::length(start.position));
    const auto [sun, spot] = sharpLightsAt(start.position);
    const SunLight split = settings_.causticSun ? settings_.causticSun->sun : SunLight{.irradiance = {}};
    for (const Arrival& light : {sun, spot, Arrival{.toLight = split.toward, .irradiance = split.irradiance}}) {
        const Ray back{start.position + light.toLight * margin, light.toLight, light.distance * shadowRayFraction};
        const glm::vec3 arrives =
            light.irradiance == glm::vec3(0.0F) ? glm::vec3(0.0F) : light.irradiance * transmittance(back);
        if (arrives == glm::vec3(0.0F)) {
            continue;
        }
        const Path path{.ray = {back.origin, -light.toLight, 2.0F * margin},
                        .weight = arrives * area * std::abs(glm::dot(start.normal, light.toLight)),
                        .channel = index % 3};
        PathSampler sampler(hashBits(static_cast<std::uint32_t>(index)), 0);
        if (const std::optional<Hit> hit = scene_.intersect(path.ray)) {
            if (const std::optional<Photon> photon = follow(path, *hit, sampler)) {
                landed.push_back(*photon);
            }
        }
    }
}

std::optional<Photon> PathTracer::follow(Path path, Hit hit, PathSampler& sampler) const {
    for (int bounce = 0; bounce <= settings_.specularBounces; ++bounce) {
        const Vertex vertex = vertexAt(hit, path, false, {});
        const std::optional<Path> through = bounce > 0 ? throughWall(path, vertex) : std::nullopt;
        const bool passes = through && choosesWall(path, *through, sampler.unit());
        if (!passes && !vertex.bsdf.isSpecular()) {
            return bounce > 0 ? std::optional(Photon{hit.position, hit.normal, -path.ray.direction, path.weight})
                              : std::nullopt;
        }
        const std::optional<Hit> next =
            passes || extend(path, vertex, sampler) ? scene_.intersect(path.ray) : std::nullopt;
        if (!next) {
            break;
        }
        hit = *next;
    }
    return std::nullopt;
}

} // namespace vitrine::reference
