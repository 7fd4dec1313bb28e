#include "techniques/indirect/point_gather.hpp"

#include "shaders/indirect-light/point_gather_uniforms.glsl"

namespace vitrine::indirect {

GatheredLight PointGather::gather(Frame& frame, const Inputs& inputs, const PointLights& lights,
                                  const PointShadowSettings& shadows, const GridSettings& grid) {
    const gl::Texture* cube = shadows.kind == PointShadows::DepthBufferAndCube
                                  ? &surroundings_.capture(frame, inputs, frame.view().camera.pose.eye, {})
                                  : nullptr;
    GridSettings dealt = grid;
    while (dealt.interleave * dealt.interleave > lights.count) {
        --dealt.interleave;
    }
    frame.count("point-lights", lights.count);
    const GatherWork work{lights.count,
                          shadows.kind == PointShadows::Rays ? inputs.tracer.stepsInRay() : shadows.steps};
    return grid_.gather(frame, inputs.surfaces, dealt, work, [&](const gl::Pass& pass) {
        pass.program(program_, {{"SHADOWS", static_cast<int>(shadows.kind)}, {"CUTOUTS", inputs.tracer.hasCutouts()}})
            .uniforms(glsl::PointGatherUniforms{
                .count = lights.count, .steps = shadows.steps, .thickness = shadows.thickness});
        lights.table.bind(pass, 2);
        inputs.tracer.bind(pass);
        if (cube != nullptr) {
            pass.textures({*cube}, 3);
        }
    });
}

} // namespace vitrine::indirect
