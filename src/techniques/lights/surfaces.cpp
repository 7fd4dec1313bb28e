#include "techniques/lights/surfaces.hpp"

namespace vitrine::light_prepass {

void Surfaces::ensure(Size size, NormalEncoding normalEncoding) {
    encoding = normalEncoding;
    depth.ensure({.format = gl::Format::Depth32F, .size = size});
    normals.ensure(
        {.format = encoding == NormalEncoding::Octahedral ? gl::Format::Rgb10A2 : gl::Format::Rgba8, .size = size});
}

const Surfaces& FirstPass::drawNormals(Frame& frame, const LitGeometry& subject, NormalEncoding encoding) {
    surfaces_.ensure(frame.size(), encoding);
    const auto pass = frame.pass(
        {"geometry/normals", "Draws depth and normals, which are all that the lights need"},
        {.color = surfaces_.normals, .depth = surfaces_.depth, .clearColor = glm::vec4(0.0F), .clearDepth = true});
    subject.draw(frame, pass, [&](const PlacedCall& call, ShadingModel) {
        call.use(pass, normalsProgram_, {{"NORMALS", encoding}});
    });
    return surfaces_;
}

void FirstPass::drawDepth(Frame& frame, const LitGeometry& subject, const gl::Texture& depth) const {
    const auto pass = frame.pass({"geometry/depth", "Draws depth alone, so that each pixel is shaded once"},
                                 {.depth = depth, .clearDepth = true});
    subject.draw(frame, pass, [&](const PlacedCall& call, ShadingModel) { call.use(pass, depthProgram_); });
}

} // namespace vitrine::light_prepass
