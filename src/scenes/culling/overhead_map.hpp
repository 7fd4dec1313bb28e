#pragma once

#include "gpu/frame.hpp"
#include "scenes/culling/parallel_view.hpp"
#include "techniques/culling/draw_list.hpp"
#include "shaders/culling/map_uniforms.glsl"

namespace vitrine::culling {

/// The world from straight above, with what was drawn lit up.
class OverheadMap {
public:
    explicit OverheadMap(const GpuObjects& gpu) : gpu_(gpu), painter_(gpu, Output::Plan) {}

    /// The footprints of the drawn objects, `side` pixels square. Red is any object, green one of the second phase,
    /// and blue the ground.
    const gl::Texture& mark(Frame& frame, const DrawList& drawn, int side);

    /// Draws those marks over a plan, with the frustum that culled, into the upper right of the frame's target.
    /// `margin` is the fraction of its width that stays free to the right.
    void show(Frame& frame, const View& culledFor, float margin);

    /// Lays the plan and that frustum under the world, wherever `depth` is empty, to stand for what was left out.
    void showAsFloor(Frame& frame, const View& culledFor, const gl::Texture& depth);

private:
    struct Plan {
        gl::Texture color;
        gl::Texture normal;
    };

    [[nodiscard]] ParallelView viewOf(int side) const;
    [[nodiscard]] glsl::CullingMapUniforms uniformsFor(int side, const View& culledFor) const;
    void update(Frame& frame, Plan& plan, int side);

    const GpuObjects& gpu_;
    ParallelPainter painter_;
    Plan inset_;
    Plan floor_;
    gl::Texture marks_;
    gl::Program markProgram_{"culling/footprint.vert", "culling/footprint.frag"};
    gl::Program insetProgram_ = gl::Program::fullscreen("culling/map_inset.frag");
    gl::Program floorProgram_ = gl::Program::fullscreen("culling/map_floor.frag");
};

} // namespace vitrine::culling
