#include "techniques/lights/deferred_renderer.hpp"

namespace vitrine::light_prepass {

const Surfaces& DeferredRenderer::drawGBuffer(Frame& frame, const LitGeometry& subject, NormalEncoding encoding) {
    surfaces_.ensure(frame.size(), encoding);
    albedo_.ensure({.format = gl::Format::Rgba8, .size = frame.size()});
    countStorage(frame, albedo_);
    const auto pass = frame.pass({"geometry/gbuffer", "Draws depth, normals and all that the materials need"},
                                 {.color = {surfaces_.normals, albedo_, frame.target()},
                                  .depth = surfaces_.depth,
                                  .clearColor = glm::vec4(0.0F),
                                  .clearDepth = true});
    subject.draw(frame, pass, [&](const PlacedCall& call, ShadingModel model) {
        call.use(pass, gbufferProgram_, {{"MODEL", model}, {"NORMALS", encoding}});
    });
    return surfaces_;
}

const LightBuffer& DeferredRenderer::shade(Frame& frame, const LightTable& lights, Culling culling) {
    const LightBuffer& light =
        lighting_.accumulate(frame, surfaces_, lights, {.specular = SpecularRecovery::OwnBuffer}, culling);
    const auto pass =
        frame.pass({"shading/materials", "Joins the summed light and the G-buffer, in one shader for all materials"},
                   {.color = frame.target(),
                    .depth = surfaces_.depth,
                    .depthTest = gl::DepthTest::Farther,
                    .writeDepth = false,
                    .blend = gl::Blend::Add});
    surfaces_.bind(pass);
    lights.bind(pass);
    light.bind(pass);
    pass.program(shadeProgram_, {{"NORMALS", surfaces_.encoding}}).textures({albedo_}).drawFullscreen();
    return light;
}

} // namespace vitrine::light_prepass
