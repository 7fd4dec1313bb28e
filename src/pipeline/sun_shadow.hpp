#pragma once

#include "gpu/gbuffer.hpp"
#include "gpu/lights.hpp"
#include "techniques/shadows/shadow_casters.hpp"
#include "world/world.hpp"

namespace vitrine {

/// The sun's shadow from one map around the whole world (Williams 1978). What stands still is drawn once.
/// Cascaded shadows are made of the same parts: LightSpace, ShadowCasters and common/shadow_filter.glsl.
class SunShadow {
public:
    static void declare(Buffers& buffers);

    /// Sun visibility for each pixel: 1 is lit. `towardSun` is a unit vector.
    const gl::Texture& compute(Frame& frame, World& world, const GBuffer& surfaces, glm::vec3 towardSun);

    /// As the last frame left it.
    [[nodiscard]] SunMap map() const { return {&map_, worldToClip_}; }

private:
    /// What decides the shadows of the instances and the custom drawable.
    struct Pose {
        double time = 0.0;
        std::uint64_t customRevision = 0;

        bool operator==(const Pose&) const = default;
    };

    void drawMoving(Frame& frame, World& world, const LightSpace& space, const LightBox& box);

    glm::mat4 worldToClip_{1.0F};
    std::optional<glm::vec3> mapSun_;
    std::optional<Pose> drawnPose_; ///< Empty while the map holds only what stands still.
    gl::Texture map_;
    gl::Texture stillMap_; ///< Without the instances and the custom drawable, if there are any.
    gl::Texture visibility_;
    ShadowCasters casters_;
    gl::Program visibilityProgram_ = gl::Program::fullscreen("common/sun_visibility.frag");
};

} // namespace vitrine
