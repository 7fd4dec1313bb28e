#include "scenes/indirect-light/reflective_shadow_map.hpp"

#include "render/set_drawing.hpp"
#include "shaders/indirect-light/rsm_uniforms.glsl"

namespace vitrine::indirect {

GatheredLight ReflectiveShadowMap::compute(Frame& frame, const Subject& subject, const RsmSettings& settings,
                                           const GridSettings& grid) {
    const View view = subject.lightView(settings.side);
    draw(frame, subject.set, view);
    frame.expose("rsm-albedo", map_.albedo);
    frame.expose("rsm-normals", map_.faceNormal);
    const bool everyTexel = settings.pattern == RsmSettings::Pattern::EveryTexel;
    const GatherWork work{everyTexel ? settings.side * settings.side : settings.samples};
    return grid_.gather(frame, subject.surfaces, grid, work, [&](const gl::Pass& pass) {
        pass.program(gatherProgram_, {{"PATTERN", static_cast<int>(settings.pattern)}})
            .textures({map_.depth, map_.faceNormal, map_.albedo}, 2)
            .uniforms(spotUniforms(subject.spot, view), gl::UniformSlot::Lights)
            .uniforms(glsl::RsmUniforms{.lightToWorld = view.viewToWorld(),
                                        .samples = settings.samples,
                                        .radius = settings.radius,
                                        .threshold = std::max(settings.threshold, view.nearPlane),
                                        .nearPlane = view.nearPlane});
    });
}

void ReflectiveShadowMap::draw(Frame& frame, Set& set, const View& view) {
    map_.ensure(view.size, 1);
    const auto pass = frame.pass("indirect/rsm", map_.targets());
    pass.uniforms(view.uniforms(frame.time()), gl::UniformSlot::View);
    forEachVisiblePart(view, frame.time(), pass, set, [&](const GpuModel& model, const Part& part) {
        const Material& material = model.materialOf(part);
        pass.program(surfaceProgram_,
                     {{"COLOR_MAP", material.colorMap != nullptr}, {"NORMAL_MAP", false}, {"CUTOUT", material.cutout}});
        model.draw(pass, part);
    });
    pass.uniforms(frame.view().uniforms(frame.time()), gl::UniformSlot::View);
}

} // namespace vitrine::indirect
