#pragma once

#include "core/lights.hpp"
#include "core/panorama.hpp"
#include "reference/path_sampler.hpp"
#include "reference/photon_map.hpp"
#include "reference/triangle_sampler.hpp"

#include <map>

namespace vitrine::reference {

enum class PathQuantity {
    Radiance,
    /// What a white diffuse surface in place of the first one would reflect of light that has bounced at least once.
    IndirectLight,
};

/// A panorama, split in two.
struct CausticSun {
    SunLight sun;
    std::shared_ptr<const Panorama> rest;

    bool operator==(const CausticSun&) const = default;
};

/// Pointers compare by identity, so keep them from frame to frame.
struct PathSettings {
    std::optional<SunLight> sun;
    std::optional<SpotLight> spot;
    std::shared_ptr<const Panorama> panorama;
    /// Whether emissive materials light the scene, from their front. If not, they only show, directly and in mirrors.
    bool emitters = true;
    /// Radiance that every surface but a specular one reflects in its own colour, with no shadow.
    glm::vec3 ambient{0.0F};

    std::map<std::string, std::shared_ptr<const Bsdf>, std::less<>> bsdfs; ///< By the name of the material.
    std::shared_ptr<const Bsdf> otherBsdf;                                 ///< For the rest. Null is StandardBsdf.

    int bounces = 64;         ///< 0 is direct light alone.
    int specularBounces = 24; ///< These are counted apart.
    /// No path can find the sun or the spot through a specular surface, so that light is shot as photons.
    int causticPhotons = 0;
    float causticRadius = 0.02F; ///< Over which they are blurred, in model units.
    /// Paths find a panorama's sun through a specular surface so seldom that they leave fireflies. With this, they see
    /// only the rest that way, and the sun's caustics are photons too. All other light is the whole panorama's.
    std::optional<CausticSun> causticSun;

    PathQuantity quantity = PathQuantity::Radiance;
    std::vector<PunctualLight> lights; ///< They cast shadows, but no caustics.
    /// For materials with layers that `bsdfs` does not name. Null is `otherBsdf`, or without that LayeredBsdf.
    std::shared_ptr<const Bsdf> layeredBsdf;
    /// Whether an unlit material shows its colour, directly and in mirrors, and no more. If not, it is lit as any
    /// other.
    bool unlit = true;

    bool operator==(const PathSettings&) const = default;
};

/// Path tracing (Kajiya 1986) with light sampling, multiple importance sampling (Veach and Guibas 1995) and Russian
/// roulette. The patch that a spot lights is sampled as a light too, as in bidirectional path tracing.
/// Nothing is clamped, so it is unbiased but for the bounce limits and the caustics' blur.
class PathTracer {
public:
    PathTracer(RayScene scene, PathSettings settings);

    /// One estimate of what arrives against the ray. Alpha is 1 if it met geometry. The first surface's textures are
    /// averaged over `spread`, the width of a pixel in radians. It may run on many threads.
    [[nodiscard]] glm::vec4 trace(Ray ray, PathSampler sampler, float spread = 0.0F) const;

private:
    struct Path;
    struct Vertex;
    /// Light that may reach a point.
    struct Arrival {
        glm::vec3 toLight{0.0F};
        float distance = std::numeric_limits<float>::infinity();
        glm::vec3 irradiance{0.0F}; ///< Across the beam, and over the density if there is one.
        float density = 0.0F;       ///< 0 for a light that no path can hit.
    };

    [[nodiscard]] bool isUnlit(const Material& material) const { return material.unlit && settings_.unlit; }
    [[nodiscard]] const Bsdf& bsdfOf(const Material& material) const;
    [[nodiscard]] Vertex vertexAt(const Hit& hit, const Path& path, bool whiteDiffuse, glm::vec3 shift) const;
    [[nodiscard]] std::array<Arrival, 2> sharpLightsAt(glm::vec3 position) const;
    [[nodiscard]] Arrival sampleEmitter(glm::vec3 position, glm::vec2 unit) const;
    [[nodiscard]] glm::vec3 reflect(const Vertex& vertex, const Arrival& arrival) const;
    [[nodiscard]] glm::vec3 directLight(const Vertex& vertex, const Path& path, PathSampler& sampler) const;
    [[nodiscard]] std::optional<Vertex> sampleLitPatch(glm::vec2 unit) const;
    [[nodiscard]] float densityOnLitPatch(const Hit& hit, glm::vec3 from) const;
    [[nodiscard]] Arrival arrivalFromLitPatch(Vertex patch, glm::vec3 position) const;
    [[nodiscard]] glm::vec3 emitted(const Vertex& vertex, const Path& path) const;
    [[nodiscard]] glm::vec3 escaped(const Path& path) const;
    /// Adds up the light along a path. Where the eye looks through a clear wall, the path forks, and `behind` is the
    /// branch that is yet to be followed.
    [[nodiscard]] glm::vec4 walk(Path path, std::optional<Path>& behind, const std::optional<Vertex>& litPatch,
                                 PathSampler& sampler, float spread) const;
    void addSampledLight(glm::vec3& sum, const Vertex& vertex, const Path& path, const std::optional<Vertex>& litPatch,
                         PathSampler& sampler) const;
    /// Whether `path` has become `through`. One from the eye forks instead, and one that is `spent` has no other way.
    [[nodiscard]] static bool takesWall(Path& path, const std::optional<Path>& through, bool spent,
                                        std::optional<Path>& behind, PathSampler& sampler);
    /// The path that goes straight on, if the vertex is a clear wall.
    [[nodiscard]] std::optional<Path> throughWall(Path path, const Vertex& vertex) const;
    /// Takes `path` through the wall, or else weighs it for having stayed.
    [[nodiscard]] static bool choosesWall(Path& path, const Path& through, float unit);
    /// The fraction of light that gets along a shadow ray.
    [[nodiscard]] glm::vec3 transmittance(const Ray& ray) const;
    [[nodiscard]] static bool extend(Path& path, const Vertex& vertex, PathSampler& sampler);
    [[nodiscard]] std::vector<Photon> shootPhotons() const;
    void shootPhoton(const TriangleSampler& lenses, int index, std::vector<Photon>& landed) const;
    [[nodiscard]] std::optional<Photon> follow(Path path, Hit hit, PathSampler& sampler) const;

    RayScene scene_;
    PathSettings settings_;
    bool hasWalls_; ///< Whether any material transmits.
    TriangleSampler emitters_;
    PhotonMap caustics_;
};

} // namespace vitrine::reference
