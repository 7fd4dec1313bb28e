#include "techniques/ao/back_faces.hpp"

namespace vitrine::ssao {

const gl::Texture& BackFaces::draw(Frame& frame, const Drawables& drawables) {
    depth_.ensure({.format = gl::Format::Depth32F, .size = frame.size()});
    const auto pass = frame.pass({"ao/back-faces", "Draws the depth of back faces, so that they occlude too"},
                                 {.depth = depth_, .clearDepth = true});
    forEachVisible(frame, pass, drawables,
                   [&](const PlacedCall& call) { call.use(pass, program_).draw(pass, Faces::Back); });
    return depth_;
}

} // namespace vitrine::ssao
