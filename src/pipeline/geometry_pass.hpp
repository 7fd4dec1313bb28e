#pragma once

#include "gpu/gbuffer.hpp"
#include "world/world.hpp"

namespace vitrine {

struct GeometryOptions {
    bool multisampled = false;
    bool auxiliary = false; ///< Whether there is that target, even if no material has an occlusion map.
    /// Off, with LightingOptions::faceNormals, leaves them out of every frame for which readsFaceNormals is false.
    bool faceNormals = true;
    /// For a technique that adds surfaces in passes of its own, through GBuffer::adding.
    std::function<void(const GBuffer&)> addSurfaces;
};

/// Whether the frame's extras, or a buffer that it wants, need the face normals.
[[nodiscard]] bool readsFaceNormals(const Frame& frame);

/// Draws what is opaque or masked of a world into a G-buffer.
class GeometryPass {
public:
    static void declare(Buffers& buffers);

    const GBuffer& draw(Frame& frame, const World& world, const GeometryOptions& options);
    const GBuffer& draw(Frame& frame, const World& world, bool multisampled) {
        return draw(frame, world, GeometryOptions{.multisampled = multisampled});
    }

    /// Adds the world to a G-buffer that a technique has filled, in place of draw.
    void drawInto(Frame& frame, const World& world, const GBuffer& surfaces);

    /// Adds what the world's materials emit to the frame's target.
    void drawEmission(Frame& frame, const World& world);

    /// Decodes and offers the buffers that the frame wants, as draw does. `bounds` sets the range of the depth.
    void expose(Frame& frame, const Bounds& bounds);

private:
    void drawWorld(Frame& frame, const World& world, const gl::Pass& pass) const;
    void resolve(Frame& frame);

    GBuffer surfaces_;
    const GBuffer* foreign_ = nullptr; ///< In place of surfaces_, after drawInto.
    GBuffer decoded_;
    gl::Program surfaceProgram_{"common/surface.vert", "common/surface.frag"};
    gl::Program emissionProgram_{"common/surface.vert", "common/emission.frag"};
    gl::Program resolveProgram_ = gl::Program::fullscreen("common/gbuffer_resolve.frag");
    gl::Program inspectProgram_ = gl::Program::fullscreen("common/gbuffer_inspect.frag");
};

} // namespace vitrine
