#pragma once

#include "techniques/environment/receivers.hpp"
#include "techniques/environment/shadow_maps.hpp"

namespace vitrine::environment {

/// At half size.
struct Fractions {
    gl::Texture sky;      ///< The four ratios of gather.frag.
    gl::Texture penumbra; ///< The sun's soft shadow, as penumbra.frag describes it.
};

/// The ratio of shadowed to unshadowed light (Heitz, Hill and McGuire 2018), estimated with the sampled lights.
class RatioShadows {
public:
    /// The environment's uniforms must be bound.
    const Fractions& compute(Frame& frame, const Receivers& receivers, std::span<const LightBatch> lights,
                             const gl::Texture& sunMap);

private:
    gl::Texture numerators_;
    gl::Texture denominators_;
    Fractions across_;
    Fractions fractions_;
    gl::Program gatherProgram_ = gl::Program::fullscreen("environment-lighting/gather.frag");
    gl::Program penumbraProgram_ = gl::Program::fullscreen("environment-lighting/penumbra.frag");
    gl::Program blurProgram_ = gl::Program::fullscreen("environment-lighting/ratio_blur.frag");
};

} // namespace vitrine::environment
