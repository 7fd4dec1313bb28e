#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

inline constexpr int msaaSamples = 4;

/// The state of a pass that draws surfaces a second time, wherever they are the ones that show.
[[nodiscard]] inline gl::PassState redrawingState(const gl::Texture& color, const gl::Texture& depth, bool resolved,
                                                  gl::Blend blend = gl::Blend::Replace) {
    // A resolved depth was taken off the pixel's centre, so it cannot be matched exactly; a slope bias stands in.
    return {.color = color,
            .depth = depth,
            .depthTest = resolved ? gl::DepthTest::NearerOrSame : gl::DepthTest::Same,
            .writeDepth = false,
            .blend = blend,
            .slopeBias = resolved ? -1.0F : 0.0F};
}

/// The state of a pass that lays premultiplied colour over a picture, wherever the picture's surfaces do not hide it.
[[nodiscard]] inline gl::PassState blendingState(const gl::Texture& color, const gl::Texture& depth) {
    return {.color = color, .depth = depth, .writeDepth = false, .blend = gl::Blend::Premultiplied};
}

/// The visible surfaces, encoded as shaders/common/gbuffer.glsl describes.
struct GBuffer {
    gl::Texture albedo;
    gl::Texture shadingNormal;
    gl::Texture faceNormal;
    gl::Texture depth;

    /// With MSAA, all the samples; the textures above then hold the first of each pixel.
    std::unique_ptr<GBuffer> samples;
    gl::Texture auxiliary;         ///< Empty unless it was asked for.
    bool writesFaceNormals = true; ///< Off saves a target's bandwidth in a frame that reads none.

    void ensure(Size size, int sampleCount, bool withAuxiliary = false) {
        if (withAuxiliary) {
            auxiliary.ensure({.format = gl::Format::Rgba8, .size = size, .samples = sampleCount});
        } else {
            auxiliary = {};
        }
        albedo.ensure({.format = gl::Format::Rgba8, .size = size, .samples = sampleCount});
        shadingNormal.ensure({.format = gl::Format::Rgb10A2, .size = size, .samples = sampleCount});
        faceNormal.ensure({.format = gl::Format::Rgb10A2, .size = size, .samples = sampleCount});
        depth.ensure({.format = gl::Format::Depth32F, .size = size, .samples = sampleCount});
    }

    /// The state of a pass that adds to it through shaders/common/gbuffer_writer.glsl.
    [[nodiscard]] gl::PassState adding() const {
        return {.color = {albedo, shadingNormal, writesFaceNormals ? gl::Attachment(faceNormal) : gl::Attachment(),
                          auxiliary ? gl::Attachment(auxiliary) : gl::Attachment()},
                .depth = depth};
    }

    /// The same, after clearing it.
    [[nodiscard]] gl::PassState targets() const {
        gl::PassState state = adding();
        state.clearColor = glm::vec4(0.0F);
        state.clearDepth = true;
        return state;
    }

    [[nodiscard]] gl::PassState redrawingInto(const gl::Texture& color, gl::Blend blend = gl::Blend::Replace) const {
        return redrawingState(color, depth, samples != nullptr, blend);
    }
};

} // namespace vitrine
