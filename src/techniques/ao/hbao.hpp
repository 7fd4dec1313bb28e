#pragma once

#include "gpu/depth_reducer.hpp"
#include "gpu/gbuffer.hpp"
#include "techniques/ao/bilateral_blur.hpp"

namespace vitrine::ssao {

struct HbaoSettings {
    enum class Search { Horizon, MarchInSpace, MarchOnScreen };
    enum class Falloff { Quadratic, Linear, None };
    enum class Snap { EachSample, Step };

    Search search = Search::Horizon;
    int directions = 8;
    int steps = 6;
    int rays = 3; ///< In each direction, when marching.
    float angleBiasDegrees = 10.0F;
    float strength = 1.0F;
    Falloff falloff = Falloff::Quadratic;
    bool attenuateEachSample = true;
    Snap snap = Snap::EachSample;
    bool grounded = true;
    bool jitter = true;
    bool halfResolution = false;
    int blurReach = 4;           ///< In pixels, to each side.
    float blurDepthSigma = 0.1F; ///< In radii.
    bool blurEdgeSamples = true; ///< With MSAA.
};

/// Horizon-based ambient occlusion (Bavoil and Sainz 2009), and the ray march that they compare it with.
class Hbao {
public:
    const gl::Texture& compute(Frame& frame, const GBuffer& surfaces, float radius, const HbaoSettings& settings);

private:
    void updateTile(const HbaoSettings& settings);

    DepthReducer depth_;
    gl::Texture tile_;
    std::pair<int, bool> tileMadeFor_; // Directions and jitter.
    gl::Texture noisy_;
    BilateralBlur blur_;
    gl::Program horizonProgram_ = gl::Program::fullscreen("ssao/hbao_horizon.frag");
    gl::Program marchProgram_ = gl::Program::fullscreen("ssao/hbao_march.frag");
};

} // namespace vitrine::ssao
