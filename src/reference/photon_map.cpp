#include "reference/photon_map.hpp"

#include "core/sampling.hpp"

#include <numeric>

namespace vitrine::reference {

PhotonMap::PhotonMap(const std::vector<Photon>& photons, float radius)
    : radius_(radius), photons_(photons.size()), starts_(photons.size() + 2) {
    for (const Photon& photon : photons) {
        ++starts_[bucketOf(cellOf(photon.position))];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const Photon& photon : photons) {
        photons_[--starts_[bucketOf(cellOf(photon.position))]] = photon;
    }
}

glm::ivec3 PhotonMap::cellOf(glm::vec3 position) const {
    // Cells are a diameter wide, so a gather touches two along each axis.
    return glm::clamp(glm::floor(position / (2.0F * radius_)), -1e9F, 1e9F);
}

std::size_t PhotonMap::bucketOf(glm::ivec3 cell) const {
    return hashBits(cell.x, cell.y, static_cast<std::uint32_t>(cell.z)) % (starts_.size() - 1);
}

glm::vec3 PhotonMap::reflected(const SurfacePoint& point, const Bsdf& bsdf, float unit) const {
    if (photons_.empty()) {
        return {};
    }
    glm::vec3 sum(0.0F);
    const glm::ivec3 first = cellOf(point.position - radius_);
    for (int corner = 0; corner < 8; ++corner) {
        const glm::ivec3 cell = first + glm::ivec3(corner % 2, corner / 2 % 2, corner / 4);
        const std::size_t bucket = bucketOf(cell);
        const std::uint32_t stride = 1 + ((starts_[bucket + 1] - starts_[bucket]) / 12);
        const auto offset = static_cast<std::uint32_t>(static_cast<double>(unit) * stride);
        for (std::uint32_t i = starts_[bucket] + offset; i < starts_[bucket + 1]; i += stride) {
            const Photon& photon = photons_[i];
            const glm::vec3 apart = (photon.position - point.position) / radius_;
            const float closeness = 1.0F - glm::dot(apart, apart);
            if (closeness > 0.0F && glm::dot(photon.normal, point.normal) > 0.5F && cellOf(photon.position) == cell) {
                // Flux over area already holds the cosine.
                const float cosine = std::max(glm::dot(photon.normal, photon.toLight), 0.05F);
                sum += bsdf.reflected(point, photon.toLight) * photon.flux *
                       (static_cast<float>(stride) * closeness / cosine);
            }
        }
    }
    return sum * 2.0F / (pi * radius_ * radius_); // Epanechnikov's kernel integrates to half the disc's area.
}

} // namespace vitrine::reference
