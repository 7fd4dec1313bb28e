#include "techniques/lights/material_pass.hpp"

namespace vitrine::light_prepass {

void MaterialPass::draw(Frame& frame, const LitGeometry& subject, const Surfaces& surfaces, const LightBuffer& light,
                        Multisampling multisampling, const Backdrop& backdrop) {
    const bool multisampled = multisampling != Multisampling::Off;
    if (multisampled) {
        constexpr int samples = 4;
        colorSamples_.ensure({.format = gl::Format::Rgba16F, .size = frame.size(), .samples = samples});
        depthSamples_.ensure({.format = gl::Format::Depth32F, .size = frame.size(), .samples = samples});
        countStorage(frame, colorSamples_);
        countStorage(frame, depthSamples_);
        depthPass_.drawDepth(frame, subject, depthSamples_);
    }
    const gl::Texture& color = multisampled ? colorSamples_ : frame.target();
    const gl::Texture& depth = multisampled ? depthSamples_ : surfaces.depth;
    {
        // Equal depth shades each sample once, and cuts out the holes that the depth pass did.
        const auto pass =
            frame.pass({"shading/materials", "Draws the geometry again, each material reading the light buffer"},
                       {.color = color, .depth = depth, .depthTest = gl::DepthTest::Same, .writeDepth = false});
        surfaces.bind(pass);
        light.bind(pass);
        subject.draw(frame, pass, [&](const PlacedCall& call, ShadingModel model) {
            call.use(pass, program_,
                     {{"MODEL", model}, {"SPECULAR", light.specular}, {"LUV", light.luv}, {"MSAA", multisampling}});
        });
    }
    backdrop(color, depth);
    if (multisampled) {
        frame.pass({"shading/resolve", "Averages each pixel's samples"}, {.color = frame.target()})
            .program(resolveProgram_)
            .textures({color})
            .drawFullscreen();
    }
}

} // namespace vitrine::light_prepass
