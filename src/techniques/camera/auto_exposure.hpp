#pragma once

#include "gpu/frame.hpp"

namespace vitrine::optics {

enum class Metering { Off, LogMean, Mean };

struct AutoExposureSettings {
    Metering metering = Metering::LogMean;
    float key = 0.24F; ///< What the adapted luminance is exposed to.
    bool automaticKey = false;
    float nitsPerUnit = 300.0F; ///< The luminance in cd/m² that a value of 1 stands for.
    float rodNits = 0.04F;      ///< Where rods and cones do half of the seeing each.
    float coneSeconds = 0.1F;   ///< The time constants of adaptation.
    float rodSeconds = 0.4F;
};

/// Exposure that follows the picture's mean luminance with a lag (Krawczyk, Myszkowski and Seidel 2005). It stays on
/// the GPU.
class AutoExposure {
public:
    /// One texel: the factor of exposure, the luminance that the eye has adapted to, and that of this frame.
    const gl::Texture& adapt(Frame& frame, const AutoExposureSettings& settings);

private:
    gl::Texture cells_;
    std::array<gl::Texture, 2> states_;
    double lastTime_ = 0.0;
    Camera lastCamera_;
    gl::Program meterProgram_ = gl::Program::fullscreen("camera-effects/meter.frag");
    gl::Program adaptProgram_ = gl::Program::fullscreen("camera-effects/adapt.frag");
};

} // namespace vitrine::optics
