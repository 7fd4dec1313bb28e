#include "scenes/light-prepass/inspector.hpp"

namespace vitrine::light_prepass {

void Inspector::declare(Buffers& buffers) {
    buffers.push_back({"depth", "Distance along the view axis in model units; 0 where there is no geometry"});
    buffers.push_back({"normals", "Shading normals as the lights read them, in world space", BufferKind::Vector});
    buffers.push_back({"light", "The sum of diffuse light, before any material", BufferKind::Light});
    buffers.push_back({"specular", "The sum of specular light, as the material recovers it", BufferKind::Light});
    buffers.push_back(
        {"light-stored", "The pre-pass's first three channels as stored: RGB, or u', v' and Y", BufferKind::Vector});
    buffers.push_back({"lights-per-pixel", "How many point and spot lights touch the surface"});
    buffers.push_back({"lights-dropped", "How many of them light-indexed had no room for"});
}

void Inspector::exposeSurfaces(Frame& frame, const Surfaces& surfaces, const Bounds& bounds) {
    normals_.ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    depth_.ensure({.format = gl::Format::R32F, .size = frame.size()});
    const auto pass =
        frame.pass({"inspect/surfaces", "Decodes depth and normals for viewing"}, {.color = {normals_, depth_}});
    surfaces.bind(pass);
    pass.program(surfacesProgram_, {{"NORMALS", surfaces.encoding}}).drawFullscreen();
    frame.expose("normals", normals_, {-1.0F, 1.0F});
    frame.expose("depth", depth_, depthRange(frame.view(), bounds));
}

void Inspector::exposeLight(Frame& frame, const Surfaces& surfaces, const LightTable& lights,
                            const LightBuffer& light) {
    if (light.specular == SpecularRecovery::OwnBuffer) {
        frame.expose("light", light.light);
        frame.expose("specular", light.extra);
        return;
    }
    const auto pass = frame.pass({"inspect/light", "Decodes the light buffer into diffuse and specular light"},
                                 {.color = exposeLightTargets(frame)});
    surfaces.bind(pass);
    lights.bind(pass);
    light.bind(pass);
    pass.program(lightProgram_, {{"SPECULAR", light.specular}, {"LUV", light.luv}, {"NORMALS", surfaces.encoding}})
        .drawFullscreen();
}

gl::ColorTargets Inspector::exposeLightTargets(Frame& frame) {
    diffuse_.ensure({.format = gl::Format::Rgba32F, .size = frame.size()});
    specular_.ensure(diffuse_.spec());
    frame.expose("light", diffuse_);
    frame.expose("specular", specular_);
    return {diffuse_, specular_};
}

void Inspector::showHeat(Frame& frame, const gl::Texture& lightsPerPixel) const {
    frame.pass({"inspect/heat", "Colours each pixel by the number of lights that reach it"}, {.color = frame.target()})
        .program(heatProgram_)
        .textures({lightsPerPixel})
        .drawFullscreen();
    frame.skipToneMapping();
}

} // namespace vitrine::light_prepass
