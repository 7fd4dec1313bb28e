#pragma once

#include "gl/vertex_array.hpp"
#include "techniques/displacement/panel_tracer.hpp"
#include "techniques/displacement/patch_surface.hpp"

namespace vitrine::displacement {

/// Relief mapping and sphere tracing of a curved surface, outline and seams included. Its flat triangles are drawn out
/// along the normals into a shell of tetrahedra, and each of those searches its own piece of a ray (Hirche, Ehlert,
/// Guthe and Doggett 2004). Both arguments must outlive it.
class ShellTracer {
public:
    ShellTracer(const PatchSurface& surface, const ReliefTextures& textures);

    /// Into the targets of shaders/displacement/finish.glsl. It sends no shadow rays, which would leave their cell.
    void draw(const gl::Pass& pass, const PanelDraw& options) const;

    [[nodiscard]] std::size_t cellCount() const { return cellCount_; }

private:
    const ReliefTextures& textures_;
    std::size_t cellCount_ = 0;
    gl::Buffer cells_;
    gl::VertexArray layout_;
    gl::Program program_{"displacement/shell.vert", "displacement/shell.geom", "displacement/shell.frag"};
};

} // namespace vitrine::displacement
