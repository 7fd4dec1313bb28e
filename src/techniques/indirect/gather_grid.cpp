#include "techniques/indirect/gather_grid.hpp"

namespace vitrine::indirect {

glsl::GatherGridUniforms GatherGrid::layOut(Size picture, const GridSettings& settings) {
    const auto divideUp = [](glm::ivec2 whole, int part) { return (whole + part - 1) / part; };
    const int spacing = std::max((picture.height + settings.rows / 2) / settings.rows, 1);
    const glm::ivec2 size = divideUp({picture.width, picture.height}, spacing);
    // Whole blocks of 4x4, so that no group of fragments holds two classes.
    const glm::ivec2 tileSize = 4 * divideUp(size, 4 * settings.interleave);
    const glm::ivec2 all = tileSize * settings.interleave;
    interleaved_.ensure({.format = gl::Format::Rgba32Ui, .size = {all.x, all.y}});
    recombined_.ensure({.format = gl::Format::Rgba32Ui, .size = {size.x, size.y}});
    return {
        .size = size, .tileSize = tileSize, .spacing = spacing, .interleave = settings.interleave, .tolerance = 0.015F};
}

GatheredLight GatherGrid::recombine(Frame& frame, const glsl::GatherGridUniforms& grid) {
    frame.count("cells", grid.size.x * grid.size.y);
    frame.pass(names_.recombine, {.color = recombined_})
        .program(program_)
        .textures({interleaved_})
        .uniforms(grid, gl::UniformSlot::Draw)
        .drawFullscreen();
    return {&recombined_, grid};
}

} // namespace vitrine::indirect
