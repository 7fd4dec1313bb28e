#pragma once

#include "core/fresnel.hpp"

#include <glm/glm.hpp>

#include <optional>

namespace vitrine::reference {

/// MaterialLayers at a point, with their maps applied. The defaults add nothing.
struct PointLayers {
    glm::vec3 dielectric{0.04F}; ///< The reflectance head-on, from the index and the specular colour.
    float specular = 1.0F;
    float clearcoat = 0.0F;
    float clearcoatRoughness = 0.0F;
    glm::vec3 clearcoatNormal{0.0F, 0.0F, 1.0F};
    glm::vec3 sheenColor{0.0F};
    float sheenRoughness = 0.0F;
    float transmission = 0.0F;
};

/// A point where a path meets a surface, with its textures applied. Directions are unit vectors away from it.
struct SurfacePoint {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F, 0.0F, 1.0F}; ///< The shading normal, on the side of `toEye`.
    glm::vec3 toEye{0.0F, 0.0F, 1.0F};
    glm::vec3 color{1.0F};
    float roughness = 1.0F;
    float metallic = 0.0F;
    bool front = true;      ///< Whether the path came from the side that the winding calls outside.
    float travelled = 0.0F; ///< Since the surface before.
    int channel = 1;        ///< Which of red, green and blue the path follows where they part.
    float occlusion = 1.0F; ///< From the material's map. It dims only light that no ray finds: PathSettings::ambient.
    PointLayers layers{};
};

/// The way that a path goes on.
struct Scatter {
    enum class Side {
        ByNormal, ///< Whichever the point's normal says.
        Near,     ///< A reflection, though it may be about another normal than the point's.
        Far,      ///< Through a thin wall, by Bsdf::transmitted.
    };

    glm::vec3 direction{0.0F};
    glm::vec3 weight{0.0F}; ///< What light from there is multiplied by: the BSDF times the cosine, over the density.
    bool specular = false;  ///< From a sharp lobe, which `reflected` and `density` leave out.
    bool dispersed = false; ///< The direction is right only for the point's channel.
    Side side = Side::ByNormal;
};

/// How a surface scatters light. Scenes add their own. All calls may run on many threads.
class Bsdf {
public:
    Bsdf() = default;
    virtual ~Bsdf() = default;
    Bsdf(const Bsdf&) = delete;
    Bsdf& operator=(const Bsdf&) = delete;

    /// Radiance towards the eye for unit irradiance across a beam from `toLight`: the BSDF times the cosine.
    [[nodiscard]] virtual glm::vec3 reflected(const SurfacePoint& point, glm::vec3 toLight) const = 0;
    /// With which `scatter` picks that direction, for each steradian.
    [[nodiscard]] virtual float density(const SurfacePoint& point, glm::vec3 toLight) const = 0;
    /// `unit` is three uniform numbers: two for the direction, and one to choose a lobe. Nothing ends the path.
    [[nodiscard]] virtual std::optional<Scatter> scatter(const SurfacePoint& point, glm::vec3 unit) const = 0;
    /// Whether it has sharp lobes alone. Such a surface uses up no bounce, and casts caustics.
    [[nodiscard]] virtual bool isSpecular() const { return false; }

    /// These two are `reflected` and `density` for light from behind a thin wall. Like `passed`, they are asked only
    /// of a material whose layers transmit.
    [[nodiscard]] virtual glm::vec3 transmitted(const SurfacePoint& /*point*/, glm::vec3 /*toLight*/) const {
        return {};
    }
    [[nodiscard]] virtual float transmittedDensity(const SurfacePoint& /*point*/, glm::vec3 /*toLight*/) const {
        return 0.0F;
    }
    /// The fraction of light that goes straight through. The other calls leave it out, and shadow rays follow it.
    [[nodiscard]] virtual glm::vec3 passed(const SurfacePoint& /*point*/) const { return {}; }
    /// How much of the material's emission gets out through its clear coat.
    [[nodiscard]] virtual float emittedFraction(const SurfacePoint& /*point*/) const { return 1.0F; }
};

/// Lambert's law, in the point's colour.
class DiffuseBsdf final : public Bsdf {
public:
    [[nodiscard]] glm::vec3 reflected(const SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] float density(const SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] std::optional<Scatter> scatter(const SurfacePoint& point, glm::vec3 unit) const override;
};

/// The metallic-roughness surface of shaders/common/brdf.glsl.
class StandardBsdf final : public Bsdf {
public:
    [[nodiscard]] glm::vec3 reflected(const SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] float density(const SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] std::optional<Scatter> scatter(const SurfacePoint& point, glm::vec3 unit) const override;
};

class SpecularBsdf : public Bsdf {
public:
    [[nodiscard]] glm::vec3 reflected(const SurfacePoint& /*point*/, glm::vec3 /*toLight*/) const final { return {}; }
    [[nodiscard]] float density(const SurfacePoint& /*point*/, glm::vec3 /*toLight*/) const final { return 0.0F; }
    [[nodiscard]] bool isSpecular() const final { return true; }
};

/// Polished metal, which reflects the point's colour head-on and more at a slant, by Schlick's formula.
class MirrorBsdf final : public SpecularBsdf {
public:
    [[nodiscard]] std::optional<Scatter> scatter(const SurfacePoint& point, glm::vec3 unit) const override;
};

/// The boundary of a clear solid in air. Its mesh must be closed and face outwards.
class GlassBsdf final : public SpecularBsdf {
public:
    /// Both are for red, green and blue. Absorption is for each unit of length inside.
    explicit GlassBsdf(glm::vec3 index, glm::vec3 absorption = {}) : index_(index), absorption_(absorption) {}

    [[nodiscard]] std::optional<Scatter> scatter(const SurfacePoint& point, glm::vec3 unit) const override;

private:
    glm::vec3 index_;
    glm::vec3 absorption_;
};

} // namespace vitrine::reference
