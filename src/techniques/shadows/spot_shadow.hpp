#pragma once

#include "core/lights.hpp"
#include "gpu/frame.hpp"
#include "techniques/shadows/shadow_casters.hpp"
#include "shaders/common/spot_uniforms.glsl"

namespace vitrine {

/// The square view that holds a spot light's cone. `sceneSize` is about the diagonal of what it lights.
[[nodiscard]] View viewFrom(const SpotLight& light, int side, float sceneSize);

/// For shaders that include common/spot_light.glsl, with a map drawn through `view`. Bind to UniformSlot::Lights.
[[nodiscard]] glsl::SpotUniforms spotUniforms(const SpotLight& light, const View& view);

/// A spot light's shadow map.
class SpotShadow {
public:
    /// Draws the depth of the world and its instances through a view from viewFrom.
    const gl::Texture& draw(Frame& frame, gl::PassLabel label, const Drawables& drawables, const View& view);

    [[nodiscard]] const gl::Texture& map() const { return map_; }

private:
    gl::Texture map_;
    ShadowCasters casters_;
};

} // namespace vitrine
