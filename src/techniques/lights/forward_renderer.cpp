#include "techniques/lights/forward_renderer.hpp"

#include "shaders/light-prepass/index_uniforms.glsl"

namespace vitrine::light_prepass {

const gl::Texture& ForwardRenderer::drawDepth(Frame& frame, const LitGeometry& subject) {
    depth_.ensure({.format = gl::Format::Depth32F, .size = frame.size()});
    firstPass_.drawDepth(frame, subject, depth_);
    return depth_;
}

void ForwardRenderer::shade(Frame& frame, const LitGeometry& subject, const Source& source) const {
    const auto pass =
        frame.pass({"lighting/forward", "Draws the surfaces again, each pixel looping over its lights"},
                   {.color = frame.target(), .depth = depth_, .depthTest = gl::DepthTest::Same, .writeDepth = false});
    draw(frame, pass, subject, source, false);
}

void ForwardRenderer::inspect(Frame& frame, const LitGeometry& subject, const Source& source,
                              const gl::ColorTargets& targets) const {
    const auto pass = frame.pass({"inspect/light", "Draws the diffuse and the specular light alone"},
                                 {.color = targets,
                                  .depth = depth_,
                                  .depthTest = gl::DepthTest::Same,
                                  .writeDepth = false,
                                  .clearColor = glm::vec4(0.0F)});
    draw(frame, pass, subject, source, true);
}

void ForwardRenderer::draw(Frame& frame, const gl::Pass& pass, const LitGeometry& subject, const Source& source,
                           bool inspecting) const {
    // The shader declares the blocks of every source, and each must be backed.
    pass.uniforms(glsl::IndexUniforms{}).uniforms(glsl::LightGridUniforms{}, gl::UniformSlot::LightGrid);
    IndexPacking packing{};
    int lightsInPixel = subject.lights.count() + 1; // A cluster that finds no room for its list takes them all.
    if (const auto* grid = std::get_if<const LightGrid*>(&source)) {
        (*grid)->bind(pass);
    } else if (const auto* indices = std::get_if<const LightIndices*>(&source)) {
        (*indices)->bind(pass);
        packing = (*indices)->packing();
        lightsInPixel = 40; // At most 16, and the loops that unpack them.
    }
    subject.draw(
        frame, pass,
        [&](const PlacedCall& call, ShadingModel model) {
            call.use(pass, program_,
                     {{"MODEL", inspecting ? ShadingModel::Standard : model},
                      {"SOURCE", source.index()},
                      {"PACKING", packing},
                      {"INSPECT", inspecting}});
        },
        lightsInPixel);
}

} // namespace vitrine::light_prepass
