#pragma once

#include "techniques/terrain/terrain_mesh.hpp"

namespace vitrine::terrain {

/// The values are those of shaders/terrain/annotate.frag.
enum class Shown { Shaded, Wireframe, Level, Error, Cracks };

/// The buffers and views that show what a terrain's mesh is like. None is needed to draw it.
class Inspector {
public:
    static void declare(Buffers& buffers);

    /// Makes the buffers that someone wants, and draws the view over the frame's target. There may be no mesh.
    void inspect(Frame& frame, const Landscape& landscape, const TerrainMesh* mesh, const gl::Texture& depth,
                 Shown shown);

    /// Draws the edges of what another view sees, out to a depth of `reach`.
    void outline(Frame& frame, const gl::Texture& depth, const View& frozen, float reach) const;

private:
    void measure(Frame& frame, const Landscape& landscape, const gl::Texture& depth);
    void drawMeshFacts(Frame& frame, const TerrainMesh* mesh);

    gl::Texture linearDepth_;
    gl::Texture error_;
    gl::Texture overOnePixel_;
    gl::Texture meshFacts_;
    gl::Texture meshDepth_;
    gl::Program measureProgram_ = gl::Program::fullscreen("terrain/measure.frag");
    gl::Program annotateProgram_ = gl::Program::fullscreen("terrain/annotate.frag");
    gl::Program outlineProgram_ = gl::Program::fullscreen("terrain/outline.frag");
};

} // namespace vitrine::terrain
