#pragma once

#include "gpu/depth_reducer.hpp"
#include "gpu/gbuffer.hpp"
#include "techniques/ao/bilateral_blur.hpp"

namespace vitrine::ssao {

struct GatherSettings {
    int directions = 4; ///< Of four taps each.
    float intensity = 3.5F;
    float distanceScale = 2.0F; ///< Per radius.
    float bias = 0.1F;          ///< A cosine.
    bool quadraticFalloff = false;
    bool twoRadii = false;
    bool distanceLod = false;
    float lodDistance = 20.0F; ///< In model units.
    bool halfResolution = false;
    bool blur = true;
};

/// Treats neighbouring pixels as point occluders, picked by offsets on screen alone.
class Gather {
public:
    /// `backDepth`, if given, is a depth buffer of back faces, which then occlude too.
    const gl::Texture& compute(Frame& frame, const GBuffer& surfaces, const gl::Texture* backDepth, float radius,
                               const GatherSettings& settings);

private:
    DepthReducer depth_;
    gl::Texture mirrors_;
    gl::Texture noisy_;
    BilateralBlur blur_;
    gl::Program program_ = gl::Program::fullscreen("ssao/gather.frag");
};

} // namespace vitrine::ssao
