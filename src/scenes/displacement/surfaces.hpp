#pragma once

#include "gpu/frame.hpp"
#include "world/world.hpp"

namespace vitrine::displacement {

/// The visible surfaces: colours, shading normals and depth as in shaders/common/gbuffer.glsl, and the target that
/// shaders/displacement/auxiliary.glsl describes. Each technique adds to them in a pass of its own.
class Surfaces {
public:
    static void declare(Buffers& buffers);

    /// Clears the targets, and draws the plain triangles.
    void begin(Frame& frame, World& props);

    [[nodiscard]] gl::PassState targets() const {
        return {.color = {albedo_.words(), normals_.words(), auxiliary_.words()}, .depth = depth_};
    }

    /// Returns the copy.
    const gl::Texture& copyDepthTo(gl::Texture& copy) const; // NOLINT(modernize-use-nodiscard)

    /// Once all is drawn.
    void expose(Frame& frame, const Bounds& bounds);

    [[nodiscard]] const gl::Texture& albedo() const { return albedo_; }
    [[nodiscard]] const gl::Texture& normals() const { return normals_; }
    [[nodiscard]] const gl::Texture& auxiliary() const { return auxiliary_; }
    [[nodiscard]] const gl::Texture& notes() const { return auxiliary_; } ///< Its name in release 0.1.
    [[nodiscard]] const gl::Texture& depth() const { return depth_; }

private:
    gl::Texture albedo_;
    gl::Texture normals_;
    gl::Texture auxiliary_;
    gl::Texture depth_;
    gl::Texture plainAlbedo_;
    gl::Texture worldNormals_;
    gl::Texture linearDepth_;
    gl::Program propProgram_{"common/surface.vert", "common/surface.frag"};
    gl::Program decodeProgram_ = gl::Program::fullscreen("common/gbuffer_inspect.frag");
};

} // namespace vitrine::displacement
