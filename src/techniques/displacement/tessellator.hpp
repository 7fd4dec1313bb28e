#pragma once

#include "core/model.hpp"
#include "gl/vertex_array.hpp"
#include "gpu/view.hpp"
#include "techniques/displacement/patch_surface.hpp"
#include "techniques/displacement/relief_textures.hpp"

namespace vitrine::displacement {

// The values of the first three are those of shaders/displacement/patch.tesc and patch.tese.
enum class Metric { Uniform, EdgeLength, Error };
enum class Spacing { FractionalOdd, FractionalEven, Integer };
enum class PatchOutput { Surfaces, Depth, Wireframe, Capture };
enum class Domain { Quads, Triangles };
enum class BaseSurface { Flat, CatmullClark };

struct TessellationSettings {
    Metric metric = Metric::Error;
    float level = 5.0F;
    float edgePixels = 8.0F;
    float errorPixels = 1.5F;
    Spacing spacing = Spacing::FractionalOdd;
    Domain domain = Domain::Quads;
    BaseSurface base = BaseSurface::CatmullClark;
    bool closeSeams = true;
    bool culling = true;
};

/// Whom the mesh is for: a camera, or a light.
struct PatchViewer {
    glm::mat4 worldToClip{1.0F};
    glm::vec3 eye{0.0F};
    float pixelWidth = 0.0F; ///< Of an orthographic view.
    float pixelAngle = 0.0F; ///< Of a perspective one.

    [[nodiscard]] static PatchViewer of(const View& view);
};

/// What is made of the surface besides its shape.
enum class PatchLook {
    NormalMapped,
    Smooth,
    Wireframe, ///< One premultiplied colour.
    Cracks,    ///< 1 where the inside shows.
};

struct PatchDraw {
    TessellationSettings settings;
    PatchViewer viewer;
    float heightScale = 1.0F;
    bool displaced = true; ///< Without this, the heights still tilt the normals.
};

/// Hardware tessellation and displacement of one surface (Tatarchuk and Barczak 2009). Both arguments must outlive it.
class Tessellator {
public:
    Tessellator(const PatchSurface& surface, const ReliefTextures& textures);

    /// The first two looks fill the targets of shaders/displacement/finish.glsl. Returns how many patches it sent.
    std::size_t draw(const gl::Pass& pass, const PatchDraw& options, PatchLook look) const;

    /// Depth alone. A light's mesh differs from the camera's, so `sink` draws it in until it does not shade that one.
    void drawDepth(const gl::Pass& pass, const PatchDraw& options, float sink) const;

    /// The whole mesh as the GPU makes it, welded, without normals. Waits for the GPU, and runs outside any frame.
    [[nodiscard]] Mesh capture(PatchDraw options) const;

private:
    void bind(const gl::Pass& pass, const PatchDraw& options, float sink) const;
    /// Calls `draw` with a function that makes the draw call, for each run of patches that may be seen.
    template <class Draw>
    std::size_t forEachRun(const PatchDraw& options, const Draw& draw) const;

    const PatchSurface& surface_;
    const ReliefTextures& textures_;
    std::vector<Bounds> runBounds_; ///< Before displacement.
    gl::Buffer corners_;
    gl::VertexArray layout_;
    gl::Program surfaceProgram_{"displacement/patch.vert", "displacement/patch.tesc", "displacement/patch.tese",
                                "displacement/patch.frag"};
    gl::Program shapeProgram_{"displacement/patch.vert", "displacement/patch.tesc", "displacement/patch.tese"};
    gl::Program wireframeProgram_{"displacement/patch.vert", "displacement/patch.tesc", "displacement/patch.tese",
                                  "common/wireframe.geom", "displacement/wireframe.frag"};
};

} // namespace vitrine::displacement
