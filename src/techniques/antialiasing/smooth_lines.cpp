#include "techniques/antialiasing/smooth_lines.hpp"

#include "gpu/gbuffer.hpp"
#include "shaders/antialiasing/line_uniforms.glsl"

#include <algorithm>

namespace vitrine::aa {

SmoothLines::SmoothLines(std::span<const Line> lines)
    : lines_(std::as_bytes(lines)), count_(static_cast<int>(lines.size())) {
    layout_.setVertices(lines_, sizeof(Line));
    layout_.describeVec4s(sizeof(Line) / sizeof(glm::vec4), {.divisor = 1});
}

gl::PassState SmoothLines::over(const Frame& frame, const gl::Texture& depth) {
    return blendingState(frame.target(), depth);
}

void SmoothLines::draw(const gl::Pass& pass, const glm::mat4& placement, const LineStyle& style,
                       const glsl::SkyUniforms& light) const {
    constexpr int stripVertices = 8; // A body and two caps.
    pass.program(program_).uniforms(light).uniforms(glsl::LineUniforms{.placement = placement,
                                                                       .halfWidth = 0.5F * style.width,
                                                                       .blur = 0.5F * style.softness,
                                                                       .lift = 1.0F + style.lift},
                                                    gl::UniformSlot::Draw);
    layout_.bind();
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, stripVertices, count_);
}

std::vector<Line> wireframeOf(const Mesh& mesh, glm::vec3 color) {
    // By position, because a crease or a seam gives one corner several vertices.
    using Corner = std::array<float, 3>;
    const auto cornerAt = [&mesh](std::size_t index) {
        const glm::vec3 position = mesh.vertices[mesh.indices[index]].position;
        return Corner{position.x, position.y, position.z};
    };
    std::vector<std::pair<Corner, Corner>> edges;
    edges.reserve(mesh.indices.size());
    for (std::size_t index = 0; index < mesh.indices.size(); ++index) {
        edges.emplace_back(std::minmax({cornerAt(index), cornerAt(index % 3 == 2 ? index - 2 : index + 1)}));
    }
    std::ranges::sort(edges);
    edges.erase(std::ranges::unique(edges).begin(), edges.end());

    std::vector<Line> lines;
    lines.reserve(edges.size());
    for (const auto& [from, to] : edges) {
        lines.push_back(
            {.from = {from[0], from[1], from[2]}, .to = {to[0], to[1], to[2]}, .roundEnds = 1.0F, .color = color});
    }
    return lines;
}

} // namespace vitrine::aa
