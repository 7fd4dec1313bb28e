#pragma once

#include "techniques/lights/lit_geometry.hpp"
#include "world/world.hpp"

#include <optional>

namespace vitrine::light_prepass {

/// One depth map around the whole world, kept until the moon moves. Unlike SunShadow it makes no screen buffer, so
/// forward shading and glass can read it too.
class MoonShadow {
public:
    const MoonMap& update(Frame& frame, World& world, glm::vec3 towardMoon);

private:
    std::optional<glm::vec3> drawnFor_;
    gl::Texture depth_;
    MoonMap map_;
    gl::Program program_ = geometryProgram("light-prepass/depth.frag");
};

} // namespace vitrine::light_prepass
