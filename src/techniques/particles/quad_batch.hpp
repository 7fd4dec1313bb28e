#pragma once

#include "gl/pass.hpp"
#include "gl/vertex_array.hpp"

namespace vitrine::particles {

/// Draws quads with no vertex data, in order: the vertex shader finds its own through soft-particles/quad.glsl.
/// Indexed triangles are used because instances of four vertices leave most of a vertex batch idle.
class QuadBatch {
public:
    void draw(const gl::Pass& pass, int quads);

private:
    gl::Buffer indices_;
    std::optional<gl::VertexArray> layout_;
};

} // namespace vitrine::particles
