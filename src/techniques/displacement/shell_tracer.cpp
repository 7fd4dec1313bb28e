#include "techniques/displacement/shell_tracer.hpp"

#include "gl/draw_state.hpp"
#include "shaders/displacement/shell_uniforms.glsl"

namespace vitrine::displacement {
namespace {

/// As in shaders/displacement/shell_cell.glsl.
struct Cell {
    glm::mat4 pointsAndHeights{0.0F};
    glm::mat4 normalsAndU{0.0F};
    glm::mat4 tangentsAndV{0.0F};
};

/// Patches that meet share their corners' points in every bit.
using PointKey = std::tuple<float, float, float>;

PointKey keyOf(const PatchCorner* corner) {
    return {corner->bezier.point.x, corner->bezier.point.y, corner->bezier.point.z};
}

/// At each point, the heights of all the patches around it. The shell is no thicker, so few pixels search in vain.
std::map<PointKey, Range<float>> thicknessOf(const PatchSurface& surface) {
    constexpr float margin = 0.01F;
    const FloatImage& heights = surface.relief->maps.heights;
    std::map<PointKey, Range<float>> ranges;
    for (const Patch& patch : surface.patches) {
        const glm::ivec2 first(glm::floor(patch[0].uv * heights.size().vec() - 0.5F));
        const glm::ivec2 count = glm::ivec2(glm::ceil(patch[2].uv * heights.size().vec() + 0.5F)) - first;
        Range<float> own{1.0F, 0.0F};
        for (int i = 0; i < count.x * count.y; ++i) {
            const float height = texelOf(heights, first + glm::ivec2(i % count.x, i / count.x), false);
            own = {std::min(own.min, height - margin), std::max(own.max, height + margin)};
        }
        for (const PatchCorner& corner : patch) {
            Range<float>& all = ranges.try_emplace(keyOf(&corner), own).first->second;
            all = {std::min(all.min, own.min), std::max(all.max, own.max)};
        }
    }
    return ranges;
}

std::vector<Cell> cellsOf(const PatchSurface& surface) {
    const std::map<PointKey, Range<float>> thickness = thicknessOf(surface);
    std::vector<Cell> cells;
    for (std::size_t half = 0; half < 2 * surface.patches.size(); ++half) {
        const Patch& patch = surface.patches[half / 2];
        std::array triangle{patch.data(), &patch.at(1 + (half % 2)), &patch.at(2 + (half % 2))};
        // With the corners in an order that neighbours agree on, both split the wall between them the same way.
        std::ranges::sort(triangle, {}, keyOf);
        // Of the prism's three bottom corners and then its three top ones, any four in a row are a cell.
        for (int first = 0; first < 3; ++first) {
            Cell& cell = cells.emplace_back();
            for (int column = 0; column < 4; ++column) {
                const PatchCorner* corner = triangle.at(static_cast<std::size_t>((first + column) % 3));
                const Range<float> range = thickness.at(keyOf(corner));
                cell.pointsAndHeights[column] = {corner->bezier.point, first + column < 3 ? range.min : range.max};
                cell.normalsAndU[column] = {corner->normal, corner->uv.x};
                cell.tangentsAndV[column] = {corner->tangent, corner->uv.y};
            }
        }
    }
    return cells;
}

} // namespace

ShellTracer::ShellTracer(const PatchSurface& surface, const ReliefTextures& textures) : textures_(textures) {
    const std::vector<Cell> cells = cellsOf(surface);
    cellCount_ = cells.size();
    cells_ = gl::Buffer(std::as_bytes(std::span(cells)));
    layout_.setVertices(cells_, sizeof(Cell));
    layout_.describeVec4s(sizeof(Cell) / sizeof(glm::vec4));
}

void ShellTracer::draw(const gl::Pass& pass, const PanelDraw& options) const {
    const bool byDistance = options.method == PanelMethod::Distance;
    textures_.bind(pass, options.heightScale);
    if (byDistance) {
        textures_.bindDistances(pass);
    }
    gl::setFaces(pass, gl::DrawnFaces::Back);
    pass.program(program_, {{"BY_DISTANCE", byDistance}})
        .uniforms(glsl::ReliefShellUniforms{.hiddenCosine = hiddenCosineAt(options.heightScale),
                                            .tolerance = options.settings.tolerance,
                                            .steps = options.settings.steps,
                                            .refinements = options.settings.refinements});
    layout_.bind();
    // A ray crosses a few cells of the shell.
    pass.drawInTiles(gl::Loops(4 * options.settings.mostSteps()),
                     [this] { glDrawArrays(GL_POINTS, 0, static_cast<GLsizei>(cellCount_)); });
}

} // namespace vitrine::displacement
