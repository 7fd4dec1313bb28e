#pragma once

#include "gpu/frame.hpp"

namespace vitrine::ssao {

struct VarianceSettings {
    enum class Estimator { Chebyshev, UnsharpMask };

    Estimator estimator = Estimator::Chebyshev;
    int reach = 10;               ///< Of the box, in pixels to each side.
    bool mipmapped = false;       ///< Widens the box near the camera, so that it spans one radius.
    float leastDeviation = 0.05F; ///< In radii.
    float correction = 0.3F;
    float unsharpStrength = 1.0F;
};

/// Occlusion from the local mean and variance of depth (Pesce 2009), or from the mean alone (Luft et al. 2006).
class Variance {
public:
    const gl::Texture& compute(Frame& frame, const gl::Texture& depthBuffer, float radius,
                               const VarianceSettings& settings);

private:
    gl::Texture moments_;
    gl::Texture visibility_;
    gl::Program momentsProgram_ = gl::Program::fullscreen("ssao/variance_moments.frag");
    gl::Program boxProgram_ = gl::Program::fullscreen("ssao/variance_box.frag");
    gl::Program boundProgram_ = gl::Program::fullscreen("ssao/variance.frag");
};

} // namespace vitrine::ssao
