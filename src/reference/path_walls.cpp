// The members of PathTracer that take paths and shadow rays straight through clear, thin walls.

#include "reference/path_state.hpp"

namespace vitrine::reference {
namespace {

/// The rest of a ray, from just beyond what it has hit.
Ray onwardFrom(const Hit& hit, Ray ray) {
    const glm::vec3 origin = hit.position - hit.normal * hit.clearance;
    ray.tMax = std::max(ray.tMax - glm::distance(origin, ray.origin), 0.0F);
    ray.origin = origin;
    return ray;
}

} // namespace

std::optional<PathTracer::Path> PathTracer::throughWall(Path path, const Vertex& vertex) const {
    if (!transmits(*vertex.hit.material) || path.walls++ >= settings_.specularBounces) {
        return std::nullopt;
    }
    // The density stays that of the last bounce, whose shadow rays come this way too.
    path.weight *= vertex.bsdf.passed(vertex.point);
    path.ray = onwardFrom(vertex.hit, path.ray);
    path.ray.tMax = std::numeric_limits<float>::infinity();
    path.passed = vertex.hit.distance;
    return strongest(path.weight) > 0.0F ? std::optional(path) : std::nullopt;
}

bool PathTracer::takesWall(Path& path, const std::optional<Path>& through, bool spent, std::optional<Path>& behind,
                           PathSampler& sampler) {
    if (!through) {
        return false;
    }
    if (path.depth == 0) {
        behind = through;
        return false;
    }
    if (spent) {
        path = *through;
        return true;
    }
    return choosesWall(path, *through, sampler.unit());
}

bool PathTracer::choosesWall(Path& path, const Path& through, float unit) {
    // Some paths always stay, so that a bright reflection gives no fireflies.
    const float chance = std::min(strongest(through.weight) / strongest(path.weight), 0.9F);
    if (unit < chance) {
        path = through;
    }
    path.weight /= unit < chance ? chance : 1.0F - chance;
    return unit < chance;
}

glm::vec3 PathTracer::transmittance(const Ray& ray) const {
    if (!scene_.occluded(ray)) {
        return glm::vec3(1.0F);
    }
    glm::vec3 fraction(1.0F);
    Ray rest = ray;
    for (int walls = 0; hasWalls_ && walls <= settings_.specularBounces && strongest(fraction) > 0.0F; ++walls) {
        const std::optional<Hit> hit = scene_.intersect(rest);
        if (!hit) {
            return fraction;
        }
        if (!transmits(*hit->material)) {
            break;
        }
        fraction *= bsdfOf(*hit->material).passed(surfaceAt(*hit, rest));
        rest = onwardFrom(*hit, rest);
    }
    return {};
}

} // namespace vitrine::reference
