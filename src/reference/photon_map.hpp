#pragma once

#include "reference/bsdf.hpp"

#include <cstdint>
#include <vector>

namespace vitrine::reference {

struct Photon {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F}; ///< Of the surface, on the side where it landed.
    glm::vec3 toLight{0.0F};
    glm::vec3 flux{0.0F};
};

/// Landed photons in a hashed grid, and the light that they stand for (Jensen 1996).
class PhotonMap {
public:
    PhotonMap() = default;
    PhotonMap(const std::vector<Photon>& photons, float radius);

    /// Radiance towards the eye, from the photons within the radius. Where they are dense it takes every nth, from
    /// a start that the uniform number `unit` picks.
    [[nodiscard]] glm::vec3 reflected(const SurfacePoint& point, const Bsdf& bsdf, float unit) const;

private:
    [[nodiscard]] std::size_t bucketOf(glm::ivec3 cell) const;
    [[nodiscard]] glm::ivec3 cellOf(glm::vec3 position) const;

    float radius_ = 1.0F;
    std::vector<Photon> photons_;       ///< By bucket.
    std::vector<std::uint32_t> starts_; ///< Of each bucket, and the end of the last.
};

} // namespace vitrine::reference
