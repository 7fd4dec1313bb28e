#include "techniques/indirect/reflective_shadow_map.hpp"

#include "gpu/placed_call.hpp"
#include "shaders/indirect-light/rsm_uniforms.glsl"

namespace vitrine::indirect {

GatheredLight ReflectiveShadowMap::compute(Frame& frame, const Inputs& inputs, const RsmSettings& settings,
                                           const GridSettings& grid) {
    const View view = inputs.lightView(settings.side);
    draw(frame, inputs.drawables, view);
    frame.expose("rsm-albedo", map_.albedo);
    frame.expose("rsm-normals", map_.faceNormal);
    const bool everyTexel = settings.pattern == RsmSettings::Pattern::EveryTexel;
    const GatherWork work{everyTexel ? settings.side * settings.side : settings.samples};
    return grid_.gather(frame, inputs.surfaces, grid, work, [&](const gl::Pass& pass) {
        pass.program(gatherProgram_, {{"PATTERN", static_cast<int>(settings.pattern)}})
            .textures({map_.depth, map_.faceNormal, map_.albedo}, 2)
            .uniforms(spotUniforms(inputs.spot, view), gl::UniformSlot::Lights)
            .uniforms(glsl::RsmUniforms{.lightToWorld = view.viewToWorld(),
                                        .samples = settings.samples,
                                        .radius = settings.radius,
                                        .threshold = std::max(settings.threshold, view.nearPlane),
                                        .nearPlane = view.nearPlane});
    });
}

void ReflectiveShadowMap::draw(Frame& frame, const Drawables& drawables, const View& view) {
    map_.ensure(view.size, 1);
    const auto pass =
        frame.pass({"indirect/rsm", "Draws the depth, colour and normals that the light sees"}, map_.targets());
    pass.uniforms(view.uniforms(frame.time()), gl::UniformSlot::View);
    forEachVisible(view, frame.time(), pass, drawables, [&](const PlacedCall& call) {
        call.use(pass, surfaceProgram_, {{"NORMAL_MAP", false}}).draw(pass);
    });
    pass.uniforms(frame.view().uniforms(frame.time()), gl::UniformSlot::View);
}

} // namespace vitrine::indirect
