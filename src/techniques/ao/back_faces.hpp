#pragma once

#include "gpu/drawables.hpp"
#include "gpu/frame.hpp"

namespace vitrine::ssao {

/// A depth buffer of the nearest faces that turn away from the camera.
class BackFaces {
public:
    const gl::Texture& draw(Frame& frame, const Drawables& drawables);

private:
    gl::Texture depth_;
    gl::Program program_{"common/surface.vert", "ssao/back_faces.frag"};
};

} // namespace vitrine::ssao
