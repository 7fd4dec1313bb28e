#pragma once

#include "gpu/frame.hpp"
#include "techniques/camera/lens.hpp"

namespace vitrine::optics {

/// What every depth of field pass works on.
struct Defocus {
    const gl::Texture& color; ///< Filtered linearly.
    const gl::Texture& depth;
    Lens lens;
    float largestRadius = 1.0F; ///< Of a circle of confusion, in pixels.
};

/// Binds shaders/camera-effects/lens_uniforms.glsl.
void bindLens(const gl::Pass& pass, const View& view, const Defocus& defocus, int taps = 0);

} // namespace vitrine::optics
