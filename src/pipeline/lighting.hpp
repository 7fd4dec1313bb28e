#pragma once

#include "gpu/gbuffer.hpp"
#include "gpu/lights.hpp"
#include "techniques/sky/sky.hpp"

namespace vitrine {

struct LightingOptions {
    const gl::Texture* occlusion = nullptr; ///< Ambient visibility at the frame's size: 1 is open.
    bool multiBounce = false;               ///< Returns the light that occluders would reflect.
    bool occludeSunlight = false;           ///< Wrong, but a common stylistic choice.
    bool clay = false;                      ///< Plain diffuse white in place of the materials.
    std::optional<PointLight> pointLight;
    std::optional<SunFilter> sunFilter;
    Backdrop backdrop = Backdrop::Haze;
};

/// Lights a G-buffer by sun and sky into the frame's target, and fills the rest with the sky.
class DeferredLighting {
public:
    void shade(Frame& frame, const GBuffer& surfaces, Sky& sky, const gl::Texture& sunVisibility,
               const LightingOptions& options);

private:
    gl::Program program_ = gl::Program::fullscreen("common/lighting.frag");
};

} // namespace vitrine
