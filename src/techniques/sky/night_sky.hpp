#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

/// Stars, a moon and the thin cloud around it.
class NightSky {
public:
    /// Fills `color` where `depth` is empty. `towardMoon` is a unit vector.
    void draw(Frame& frame, const gl::Texture& color, const gl::Texture& depth, glm::vec3 towardMoon);

private:
    gl::Texture noise_;
    gl::Program program_ = gl::Program::fullscreen("common/night_sky.frag");
};

} // namespace vitrine
