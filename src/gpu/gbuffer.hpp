#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

inline constexpr int msaaSamples = 4;

/// The visible surfaces, encoded as shaders/common/gbuffer.glsl describes.
struct GBuffer {
    gl::Texture albedo;
    gl::Texture shadingNormal;
    gl::Texture faceNormal;
    gl::Texture depth;

    /// With MSAA, all the samples; the textures above then hold the first of each pixel.
    std::unique_ptr<GBuffer> samples;

    void ensure(Size size, int sampleCount);

    /// The state of a pass that clears it and fills it through shaders/common/gbuffer_outputs.glsl.
    [[nodiscard]] gl::PassState targets() const;

    /// The state of a pass that draws surfaces a second time, wherever they are the ones that show.
    [[nodiscard]] gl::PassState redrawingInto(const gl::Texture& color, gl::Blend blend = gl::Blend::Replace) const;
};

} // namespace vitrine
