#pragma once

#include "pipeline/geometry_pass.hpp"
#include "pipeline/lighting.hpp"
#include "pipeline/sun_shadow.hpp"

namespace vitrine {

struct PipelineSettings {
    glm::vec3 towardSun{0.5F, 0.8F, 0.36F}; ///< Of any length.
    bool multisampled = false;
};

/// The standard frame: a world under sun and sky, drawn through a G-buffer.
class Pipeline {
public:
    Pipeline() = default;
    explicit Pipeline(glm::vec3 towardSun, Ozone ozone = Ozone::Without) : settings{towardSun}, sky_(ozone) {}

    static void declare(Buffers& buffers);

    /// Replaces the world that is drawn.
    World& use(World world) { return use(std::make_shared<World>(std::move(world))); }
    World& use(std::shared_ptr<World> world) { return *(world_ = std::move(world)); }

    const GBuffer& drawSurfaces(Frame& frame) { return geometry_.draw(frame, world(), settings.multisampled); }

    /// Lights the surfaces into the frame's target.
    void shade(Frame& frame, const GBuffer& surfaces, const LightingOptions& options = {});

    /// Throws std::logic_error if there is none yet.
    [[nodiscard]] World& world();
    [[nodiscard]] glm::vec3 towardSun() const { return glm::normalize(settings.towardSun); }
    /// These two are valid after shade.
    [[nodiscard]] const Sky& sky() const { return sky_; }
    [[nodiscard]] SunMap sunMap() const { return shadow_.map(); }

    PipelineSettings settings;

private:
    std::shared_ptr<World> world_;
    GeometryPass geometry_;
    Sky sky_;
    SunShadow shadow_;
    DeferredLighting lighting_;
};

} // namespace vitrine
