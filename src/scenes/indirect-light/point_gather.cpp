#include "scenes/indirect-light/point_gather.hpp"

#include "shaders/indirect-light/point_gather_uniforms.glsl"

namespace vitrine::indirect {

GatheredLight PointGather::gather(Frame& frame, const Subject& subject, const PointLights& lights,
                                  const PointShadowSettings& shadows, const GridSettings& grid) {
    const gl::Texture* cube = shadows.kind == PointShadows::DepthBufferAndCube
                                  ? &surroundings_.capture(frame, subject, frame.view().camera.pose.eye, {})
                                  : nullptr;
    GridSettings dealt = grid;
    while (dealt.interleave * dealt.interleave > lights.count) {
        --dealt.interleave;
    }
    frame.count("point-lights", lights.count);
    const GatherWork work{lights.count,
                          shadows.kind == PointShadows::Rays ? subject.tracer.stepsInRay() : shadows.steps};
    return grid_.gather(frame, subject.surfaces, dealt, work, [&](const gl::Pass& pass) {
        pass.program(program_, {{"SHADOWS", static_cast<int>(shadows.kind)}, {"CUTOUTS", subject.tracer.hasCutouts()}})
            .uniforms(glsl::PointGatherUniforms{
                .count = lights.count, .steps = shadows.steps, .thickness = shadows.thickness});
        lights.table.bind(pass, 2);
        subject.tracer.bind(pass);
        if (cube != nullptr) {
            pass.textures({*cube}, 3);
        }
    });
}

} // namespace vitrine::indirect
