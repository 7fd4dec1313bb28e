#include "techniques/displacement/panel_tracer.hpp"

#include "gl/draw_state.hpp"
#include "shaders/displacement/panel_uniforms.glsl"

namespace vitrine::displacement {

void PanelTracer::draw(const gl::Pass& pass, const View& view, const Panel& panel, const ReliefTextures& textures,
                       const PanelDraw& options) const {
    const TraceSettings& settings = options.settings;
    const bool marches = options.method >= PanelMethod::Relief;
    const bool byDistance = options.method == PanelMethod::Distance;
    const glm::mat4 slabToWorld = panel.slabToWorld(options.heightScale);
    const glm::mat4 worldToSlab = glm::inverse(slabToWorld);
    textures.bind(pass, options.heightScale, byDistance ? Layer::Ground : Layer::FromAbove);
    if (byDistance) {
        textures.bindDistances(pass);
    }
    if (marches) {
        pass.textures({*options.drawnDepth}, 5);
    }
    // The box's far sides are in view from inside it too, and the shader works out where each ray enters.
    gl::setFaces(pass, marches ? gl::DrawnFaces::Back : gl::DrawnFaces::Both);
    pass.program(program_, {{"METHOD", options.method},
                            {"SELF_SHADOW", marches && settings.selfShadow},
                            {"RODS", byDistance && panel.relief->overhang}})
        .uniforms(glsl::ReliefPanelUniforms{.slabToClip = view.worldToClip() * slabToWorld,
                                            .viewToSlab = worldToSlab * view.viewToWorld(),
                                            .tangentToView = view.camera.worldToView() * panel.placement,
                                            .towardSun = glm::mat3(worldToSlab) * options.towardSun,
                                            .tolerance = settings.tolerance,
                                            .tiles = panel.tiles(),
                                            .levels = {0.0F, marches ? 1.0F : panel.relief->datum},
                                            .steps = settings.steps,
                                            .refinements = settings.refinements,
                                            .shadowSteps = settings.shadowSteps,
                                            .limitOffset = settings.limitOffset ? 1 : 0,
                                            .trueDepth = settings.trueDepth ? 1 : 0})
        .drawInTiles(gl::Loops(settings.mostSteps()), [&] { pass.drawQuads(marches ? 6 : 1); });
}

void PanelTracer::drawBacking(const gl::Pass& pass, const glm::mat4& worldToClip, const Panel& panel,
                              float heightScale) const {
    gl::setFaces(pass, gl::DrawnFaces::Both);
    pass.program(depthProgram_)
        .uniforms(glsl::ReliefPanelUniforms{.slabToClip = worldToClip * panel.slabToWorld(heightScale),
                                            .tiles = panel.tiles(),
                                            .levels = glm::vec2(0.0F)})
        .drawQuads(1);
}

} // namespace vitrine::displacement
