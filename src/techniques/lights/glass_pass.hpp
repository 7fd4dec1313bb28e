#pragma once

#include "techniques/lights/lit_geometry.hpp"

namespace vitrine::light_prepass {

/// Transparent objects, drawn forward and from back to front, each with the lights that reach its bounds.
/// Every part of the model must be one convex shell.
class GlassPass {
public:
    void draw(Frame& frame, const DrawGroup& glass, const LightTable& lights, const gl::Texture& depth,
              KeptLights kept);

private:
    std::vector<int> listed_;
    std::vector<std::pair<const DrawCall*, glm::ivec2>> objects_;
    gl::TexelBuffer pool_{GL_R32I};
    gl::Program program_ = geometryProgram("light-prepass/glass.frag");
};

} // namespace vitrine::light_prepass
