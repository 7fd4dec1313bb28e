#include "techniques/indirect/final_gather.hpp"

namespace vitrine::indirect {

GatheredLight FinalGather::compute(Frame& frame, const Inputs& inputs, glm::vec3 center,
                                   const FinalGatherSettings& settings, const GridSettings& grid) {
    const int side = static_cast<int>(settings.discs);
    CaptureLight light{.shadowMap = &shadow_.draw(
                           frame,
                           {"indirect/shadow-map", "Draws depth as the light sees it, to light the distance map with"},
                           inputs.drawables, inputs.lightView(512)),
                       .discSide = side};
    for (int bounce = 0; bounce < settings.bounces; ++bounce) {
        shrink(frame, surroundings_.capture(frame, inputs, center, light), center, side);
        light.discs = &discs_;
    }
    frame.count("discs", gl::cubeFaces * side * side);
    return gather(frame, inputs.surfaces, grid.rows);
}

void FinalGather::shrink(Frame& frame, const gl::Texture& map, glm::vec3 center, int side) {
    const int count = gl::cubeFaces * side * side;
    uniforms_ = {.center = center, .side = side};
    discs_.reserve(static_cast<std::size_t>(count) * 2 * sizeof(glm::vec4));
    const auto pass = frame.pass({"indirect/shrink", "Shrinks the distance map to a few disc lights"});
    discs_.bindImage(pass, 0);
    pass.program(shrinkProgram_).textures({map}).uniforms(uniforms_).dispatch({(count + 7) / 8, 1, 1});
}

GatheredLight FinalGather::gather(Frame& frame, const GBuffer& surfaces, int rows) {
    const GatherWork work{gl::cubeFaces * uniforms_.side * uniforms_.side};
    return grid_.gather(frame, surfaces, {.rows = rows, .interleave = 1}, work, [&](const gl::Pass& pass) {
        discs_.bind(pass.program(gatherProgram_).uniforms(uniforms_), 2);
    });
}

} // namespace vitrine::indirect
