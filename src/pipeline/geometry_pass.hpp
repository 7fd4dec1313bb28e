#pragma once

#include "gpu/gbuffer.hpp"
#include "world/world.hpp"

namespace vitrine {

/// Draws a world into a G-buffer.
class GeometryPass {
public:
    static void declare(Buffers& buffers);

    const GBuffer& draw(Frame& frame, const World& world, bool multisampled);

    /// Adds what the world's materials emit to the frame's target.
    void drawEmission(Frame& frame, const World& world);

private:
    void resolve(Frame& frame);
    void exposeDecoded(Frame& frame, const World& world);

    GBuffer surfaces_;
    GBuffer decoded_;
    gl::Program surfaceProgram_{"common/surface.vert", "common/surface.frag"};
    gl::Program emissionProgram_{"common/surface.vert", "common/emission.frag"};
    gl::Program resolveProgram_ = gl::Program::fullscreen("common/gbuffer_resolve.frag");
    gl::Program inspectProgram_ = gl::Program::fullscreen("common/gbuffer_inspect.frag");
};

} // namespace vitrine
