#pragma once

#include "scenes/displacement/relief_renderer.hpp"
#include "techniques/shadows/shadow_casters.hpp"
#include "techniques/sky/sky.hpp"

namespace vitrine::displacement {

/// Lights the surfaces by sun and sky. One pass looks up the shadow map, joins it with the shadows that the reliefs'
/// own rays found, and shades.
class Daylight {
public:
    static void declare(Buffers& buffers);

    /// `towardSun` need not be a unit vector.
    void update(glm::vec3 towardSun) { sky_.update(towardSun); }
    [[nodiscard]] glm::vec3 towardSun() const { return sky_.light().towardSun; }

    /// Nothing moves, so the map is drawn after a cut and then kept. `reliefs` holds all that the renderer draws.
    void drawShadowMap(Frame& frame, World& props, const ReliefRenderer& painter, const Bounds& reliefs);

    /// With `trueHits`, their shadows take the place of the map's.
    void shade(Frame& frame, const Surfaces& surfaces, const gl::Texture* trueHits, const ReliefSet& site);

private:
    Sky sky_;
    ShadowCasters casters_;
    gl::Texture map_;
    bool mapIsCurrent_ = false;
    glm::mat4 worldToMap_{1.0F};
    float texelWidth_ = 0.0F;
    gl::Texture visibility_;
    gl::Program program_ = gl::Program::fullscreen("displacement/daylight.frag");
};

} // namespace vitrine::displacement
