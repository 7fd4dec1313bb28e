#pragma once

#include "techniques/reflections/context.hpp"
#include "techniques/shadows/spot_shadow.hpp"

namespace vitrine::reflections {

/// Only the camera sees shadows and caustics large enough to need filtering, and only the mirror's view is cut at its
/// glass.
enum class Viewer { Camera, Mirror, Map };

/// Draws the diffuse room through any view: ambient light, the spot with its shadow, and the caustics.
class RoomPainter {
public:
    /// Call these two first in a frame. `caustics` may be null.
    void drawShadow(const Context& context);
    void setCaustics(const gl::Texture* caustics) { caustics_ = caustics; }

    /// The spot's uniforms and shadow map, and the caustic map.
    void bindLight(const gl::Pass& pass) const;

    /// Radiance, and in alpha the distance in units. The context must be bound, with this view.
    void draw(const Context& context, const gl::Pass& pass, const View& view, Viewer viewer);
    /// The surfaces' planes alone, which need no light.
    void drawDistances(const Context& context, const gl::Pass& pass, const View& view) const;

private:
    SpotShadow shadow_;
    glm::mat4 beam_{1.0F}; ///< The spot's projection.
    glsl::SpotUniforms spot_{};
    const gl::Texture* caustics_ = nullptr;
    gl::Texture backdrop_;
    gl::Program program_{"reflections/room.vert", "reflections/room.frag"};
    gl::Program distanceProgram_{"reflections/room.vert", "reflections/room_plane.frag"};
    gl::Program backdropProgram_ = gl::Program::fullscreen("reflections/backdrop.frag");
};

} // namespace vitrine::reflections
