#pragma once

#include "gpu/triangle_counter.hpp"
#include "techniques/terrain/terrain_mesh.hpp"

namespace vitrine::terrain {

/// Draws a terrain's depth and counts its triangles. Depth is all that shading needs: the rest follows from the
/// heights.
class DepthPass {
public:
    const gl::Texture& draw(Frame& frame, const Landscape& landscape, const TerrainMesh& mesh);

private:
    gl::Texture depth_;
    TriangleCounter triangles_;
};

} // namespace vitrine::terrain
