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

    void ensure(Size size, int sampleCount) {
        albedo.ensure({.format = gl::Format::Rgba8, .size = size, .samples = sampleCount});
        shadingNormal.ensure({.format = gl::Format::Rgb10A2, .size = size, .samples = sampleCount});
        faceNormal.ensure({.format = gl::Format::Rgb10A2, .size = size, .samples = sampleCount});
        depth.ensure({.format = gl::Format::Depth32F, .size = size, .samples = sampleCount});
    }

    /// The state of a pass that clears it and fills it through shaders/common/gbuffer_outputs.glsl.
    [[nodiscard]] gl::PassState targets() const {
        return {.color = {albedo.words(), shadingNormal.words(), faceNormal.words()},
                .depth = depth,
                .clearColor = glm::vec4(0.0F),
                .clearDepth = true};
    }

    /// The state of a pass that draws surfaces a second time, wherever they are the ones that show.
    [[nodiscard]] gl::PassState redrawingInto(const gl::Texture& color, gl::Blend blend = gl::Blend::Replace) const {
        // A resolved depth was taken off the pixel's centre, so it cannot be matched exactly; a slope bias stands in.
        return {.color = color,
                .depth = depth,
                .depthTest = samples ? gl::DepthTest::NearerOrSame : gl::DepthTest::Same,
                .writeDepth = false,
                .blend = blend,
                .slopeBias = samples ? -1.0F : 0.0F};
    }
};

} // namespace vitrine
