#pragma once

#include "gpu/drawables.hpp"

namespace vitrine::environment {

/// As MovingGroup, with the triangles at hand.
struct MovingModel {
    const Model* body = nullptr;
    std::function<glm::mat4(double seconds)> placementAt;
    Bounds range;
};

/// What casts shadows, simplified as far as each kind of map allows. Making them needs no GL.
struct ShadowProxies {
    /// The geometry as it is, for those who have only its draw calls.
    explicit ShadowProxies(const Drawables& casters);

    /// `floor` is left out: it shades only lights from below, and those are never sampled. `clear` shades only the sun,
    /// which it gathers into a caustic; light from all around comes through it much as it went in.
    ShadowProxies(const Model& still, std::span<const MovingModel> moving, const Material* floor = nullptr,
                  const Material* clear = nullptr);

    Drawables fine;         ///< For the sun's map.
    Drawables coarse;       ///< For the small maps of the sampled lights.
    glm::vec3 center{0.0F}; ///< Of a ball that holds them at all times.
    float radius = 0.0F;
};

} // namespace vitrine::environment
