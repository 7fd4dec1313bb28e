#pragma once

#include "reference/path_tracer.hpp"
#include "reference/surface_point.hpp"

/// What the path tracer's two halves share: paths from the eye, and photons from the lights.
namespace vitrine::reference {

inline constexpr float shadowRayFraction = 0.9995F; // Of the way to a light, so as not to hit the light itself.

inline constexpr float polishedRoughness = 0.1F; // A metal that is no rougher counts as a mirror.

[[nodiscard]] inline bool transmits(const Material& material) {
    return material.layers && material.layers->transmission > 0.0F;
}

[[nodiscard]] inline float strongest(glm::vec3 color) {
    return std::max({color.r, color.g, color.b});
}

struct PathTracer::Path {
    Ray ray;
    glm::vec3 weight{1.0F};
    int channel = 1;
    bool dispersed = false;
    float density = 0.0F; ///< Of the ray's direction, or 0 if light sampling could not have found it.
    int bounces = 0;
    int specularBounces = 0;
    int depth = 0;         ///< How often it has changed direction.
    int walls = 0;         ///< How many clear walls it has gone straight through.
    float passed = 0.0F;   ///< From where it last changed direction to the ray's origin.
    bool seesGlow = true;  ///< It has met only sharp lobes and thin walls, so emission shows though it lights nothing.
    bool seesUnlit = true; ///< The same, or polished metal.
};

struct PathTracer::Vertex {
    Hit hit;
    const Bsdf& bsdf;
    SurfacePoint point;
    std::uint32_t seed = 0;      ///< For its shadow rays.
    bool cullsBackFaces = false; ///< As the ray that found it did, and so those that go on through it.
};

} // namespace vitrine::reference
