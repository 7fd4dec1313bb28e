#pragma once

#include "techniques/camera/defocus.hpp"

namespace vitrine::optics {

enum class DiscTaps {
    Even,     ///< The centre and twelve more, spread over the circle of confusion (Riguer, Tatarchuk and Isidoro 2003).
    Gaussian, ///< At the quantiles of a Gaussian with the circle's variance (Tóth, Szirmay-Kalos and Umenhoffer 2009).
};

struct DiscBlurSettings {
    int gaussianTaps = 9;
    bool rejectSharpTaps = true; ///< A tap in front counts only as far as it is blurred itself.
};

/// Depth of field in one pass, in which each pixel averages taps over its own circle of confusion. A blurred
/// foreground cannot spread over what is sharp behind it.
class DiscBlur {
public:
    void draw(Frame& frame, const gl::Texture& target, const Defocus& defocus, DiscTaps kind,
              const DiscBlurSettings& settings) const;

private:
    gl::Program program_ = gl::Program::fullscreen("camera-effects/disc_blur.frag");
};

} // namespace vitrine::optics
