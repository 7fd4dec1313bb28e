#pragma once

#include "reference/bsdf.hpp"
#include "techniques/environment/looks.hpp"

namespace vitrine::environment {

/// The same surface as rough.frag shades, for the path tracer.
class RoughBsdf final : public reference::Bsdf {
public:
    explicit RoughBsdf(const RoughLook& look) : look_(look) {}

    [[nodiscard]] glm::vec3 reflected(const reference::SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] float density(const reference::SurfacePoint& point, glm::vec3 toLight) const override;
    [[nodiscard]] std::optional<reference::Scatter> scatter(const reference::SurfacePoint& point,
                                                            glm::vec3 unit) const override;

private:
    RoughLook look_;
};

/// The same as smooth.frag shades.
class CoatedBsdf final : public reference::SpecularBsdf {
public:
    explicit CoatedBsdf(Coating coating) : coating_(std::move(coating)) {}

    [[nodiscard]] std::optional<reference::Scatter> scatter(const reference::SurfacePoint& point,
                                                            glm::vec3 unit) const override;

private:
    Coating coating_;
};

} // namespace vitrine::environment
