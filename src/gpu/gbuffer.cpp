#include "gpu/gbuffer.hpp"

namespace vitrine {

void GBuffer::ensure(Size size, int sampleCount) {
    albedo.ensure({.format = gl::Format::Rgba8, .size = size, .samples = sampleCount});
    shadingNormal.ensure({.format = gl::Format::Rgb10A2, .size = size, .samples = sampleCount});
    faceNormal.ensure({.format = gl::Format::Rgb10A2, .size = size, .samples = sampleCount});
    depth.ensure({.format = gl::Format::Depth32F, .size = size, .samples = sampleCount});
}

gl::PassState GBuffer::targets() const {
    return {.color = {albedo.words(), shadingNormal.words(), faceNormal.words()},
            .depth = depth,
            .clearColor = glm::vec4(0.0F),
            .clearDepth = true};
}

gl::PassState GBuffer::redrawingInto(const gl::Texture& color, gl::Blend blend) const {
    // A resolved depth was taken off the pixel's centre, so it cannot be matched exactly; a slope bias stands in.
    return {.color = color,
            .depth = depth,
            .depthTest = samples ? gl::DepthTest::NearerOrSame : gl::DepthTest::Same,
            .writeDepth = false,
            .blend = blend,
            .slopeBias = samples ? -1.0F : 0.0F};
}

} // namespace vitrine
