#pragma once

#include "gpu/depth_reducer.hpp"
#include "techniques/ao/tile_blur.hpp"

namespace vitrine::ssao {

struct CrytekSettings {
    enum class Probes { Eight = 8, Sixteen = 16, TwentyFour = 24 }; ///< Whole sets of cube corners.
    enum class Scramble { Off, Rotate, Reflect };
    enum class Blur { Off, Box, DepthAware };

    Probes probes = Probes::Sixteen;
    float firstLength = 0.01F; ///< As a fraction of the screen.
    float growth = 2.4F;       ///< Each probe is 1 + growth / probes times as long as the one before.
    float depthScale = 2.0F;
    Scramble scramble = Scramble::Rotate;
    bool rangeCheck = true;
    bool contrast = true;
    int depthLevel = 0; ///< Probes read depth halved this many times.
    Blur blur = Blur::DepthAware;
    float blurTolerance = 0.03F; ///< As a fraction of the depth.
};

/// The first screen-space ambient occlusion, from Crysis (Kajalin 2009). It uses no normals and no world radius.
class Crytek {
public:
    const gl::Texture& compute(Frame& frame, const gl::Texture& depthBuffer, const CrytekSettings& settings);

private:
    DepthReducer depth_;
    gl::Texture vectors_;
    gl::Texture noisy_;
    TileBlur blur_;
    gl::Program program_ = gl::Program::fullscreen("ssao/crytek.frag");
};

} // namespace vitrine::ssao
