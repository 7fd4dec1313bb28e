#pragma once

#include "reference/bsdf.hpp"

namespace vitrine::reference {

/// The material of shaders/common/layer_lobes.glsl.
class LayeredBsdf final : public Bsdf {
public:
    /// A colour takes the place of the points' own.
    explicit LayeredBsdf(std::optional<glm::vec3> color = std::nullopt) : color_(color) {}

    [[nodiscard]] glm::vec3 reflected(const SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] float density(const SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] std::optional<Scatter> scatter(const SurfacePoint& point, glm::vec3 unit) const override;
    [[nodiscard]] glm::vec3 transmitted(const SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] float transmittedDensity(const SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] glm::vec3 passed(const SurfacePoint& point) const override;
    [[nodiscard]] float emittedFraction(const SurfacePoint& point) const override;

private:
    std::optional<glm::vec3> color_;
};

} // namespace vitrine::reference
