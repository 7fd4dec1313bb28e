#pragma once

#include "core/model.hpp"
#include "gl/vertex_array.hpp"
#include "gpu/frame.hpp"
#include "shaders/common/sky_uniforms.glsl"

namespace vitrine::aa {

/// As shaders/antialiasing/line.vert reads it. With both ends at one place, it is a dot.
struct Line {
    glm::vec3 from{0.0F};
    float radius = 0.0F; ///< In model units; zero for a line whose width is in pixels.
    glm::vec3 to{0.0F};
    float roundEnds = 0.0F; ///< 1 or 0. Pieces of one curve have none, or their joints would be blended twice.
    glm::vec3 color{1.0F};
    float lit = 0.0F; ///< 1 for a diffuse rod under sun and sky; 0 for a colour that is its own light.
};

struct LineStyle {
    float width = 1.5F;    ///< In pixels, of the lines that have no radius.
    float softness = 1.0F; ///< The width of the box filter, in pixels.
    float lift = 0.0F;     ///< A fraction of its depth by which a line comes forward, to show on a surface.
};

/// Lines whose coverage is computed instead of sampled (Coy 2009), so that the thinnest wire is faint but whole.
class SmoothLines {
public:
    /// Uploads lines that move as one.
    explicit SmoothLines(std::span<const Line> lines);

    /// The state of a pass that blends lines into the frame's target, behind whatever is nearer in `depth`.
    [[nodiscard]] static gl::PassState over(const Frame& frame, const gl::Texture& depth);

    void draw(const gl::Pass& pass, const glm::mat4& placement, const LineStyle& style,
              const glsl::SkyUniforms& light) const;

    [[nodiscard]] int count() const { return count_; }

private:
    gl::Buffer lines_;
    gl::VertexArray layout_;
    int count_;
    gl::Program program_{"antialiasing/line.vert", "antialiasing/line.frag"};
};

/// Each edge of a mesh, once.
[[nodiscard]] std::vector<Line> wireframeOf(const Mesh& mesh, glm::vec3 color);

} // namespace vitrine::aa
