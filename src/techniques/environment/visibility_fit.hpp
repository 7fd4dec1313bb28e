#pragma once

#include "techniques/environment/receivers.hpp"
#include "techniques/environment/shadow_maps.hpp"

namespace vitrine::environment {

struct FitSettings {
    bool blur = true;
    int glossySamples = 16;
};

/// Sixteen harmonics of visibility times the cosine at each receiver (Colbert and Krivanek 2009).
class VisibilityFit {
public:
    /// The result has four layers of four.
    const gl::Texture& compute(Frame& frame, const Receivers& receivers, std::span<const LightBatch> lights,
                               const FitSettings& settings);

private:
    gl::Texture harmonics_;
    gl::Program fitProgram_ = gl::Program::fullscreen("environment-lighting/fit.frag");
    gl::Program blurProgram_ = gl::Program::fullscreen("environment-lighting/fit_blur.frag");
};

} // namespace vitrine::environment
