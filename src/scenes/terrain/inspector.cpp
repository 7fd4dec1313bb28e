#include "scenes/terrain/inspector.hpp"

#include "shaders/terrain/outline_uniforms.glsl"

namespace vitrine::terrain {

void Inspector::declare(Buffers& buffers) {
    buffers.push_back({"depth", "Distance along the view axis in world units; 0 where there is no ground"});
    buffers.push_back({"error", "Pixels on screen from the mesh to the true surface straight above or below it"});
    buffers.push_back({"over-one-pixel", "1 where that error is more than a pixel, so its mean is their share"});
    buffers.push_back({"level", "Segments along a patch; for a clipmap, along as much ground"});
}

void Inspector::inspect(Frame& frame, const Landscape& landscape, const TerrainMesh* mesh, const gl::Texture& depth,
                        Shown shown) {
    if (shown == Shown::Error || frame.wants("depth") || frame.wants("error") || frame.wants("over-one-pixel")) {
        measure(frame, landscape, depth);
    }
    if (shown != Shown::Shaded || frame.wants("level")) {
        drawMeshFacts(frame, mesh);
    }
    if (shown != Shown::Shaded) {
        const auto pass = frame.pass({"inspect/annotate", "Draws the wireframe, the levels or the error over the land"},
                                     {.color = frame.target(), .blend = gl::Blend::Premultiplied});
        landscape.bind(pass);
        pass.program(annotateProgram_, {{"SHOWN", shown}}).textures({depth, meshFacts_, error_}, 1).drawFullscreen();
    }
}

void Inspector::measure(Frame& frame, const Landscape& landscape, const gl::Texture& depth) {
    linearDepth_.ensure({.format = gl::Format::R32F, .size = frame.size()});
    error_.ensure({.format = gl::Format::R32F, .size = frame.size()});
    overOnePixel_.ensure({.format = gl::Format::R8, .size = frame.size()});
    const auto pass = frame.pass({"inspect/measure", "Measures each pixel's distance from the true surface"},
                                 {.color = {linearDepth_, error_, overOnePixel_}});
    landscape.bind(pass);
    pass.program(measureProgram_).textures({depth}, 1).drawFullscreen();
    frame.expose("depth", linearDepth_, depthRange(frame.view(), landscape.ground().bounds()));
    frame.expose("error", error_, {0.0F, 2.0F});
    frame.expose("over-one-pixel", overOnePixel_);
}

void Inspector::drawMeshFacts(Frame& frame, const TerrainMesh* mesh) {
    meshFacts_.ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    meshDepth_.ensure({.format = gl::Format::Depth32F, .size = frame.size()});
    const auto pass =
        frame.pass({"inspect/mesh", "Draws the mesh again, with each triangle's edges and level"},
                   {.color = meshFacts_, .depth = meshDepth_, .clearColor = glm::vec4(0.0F), .clearDepth = true});
    if (mesh != nullptr) {
        mesh->drawAll(pass, frame.view().worldToClip(), MeshOutput::Inspection);
    }
    frame.expose("level", meshFacts_, {0.0F, finestLevel});
}

void Inspector::outline(Frame& frame, const gl::Texture& depth, const View& frozen, float reach) const {
    frame
        .pass({"inspect/outline", "Outlines the view that the mesh was made for"},
              {.color = frame.target(), .blend = gl::Blend::Premultiplied})
        .program(outlineProgram_)
        .textures({depth})
        .uniforms(glsl::TerrainOutlineUniforms{.frozenToView = frame.view().camera.worldToView() * frozen.viewToWorld(),
                                               .halfExtent = frozen.camera.halfExtent(frozen.size.aspect()),
                                               .reach = reach})
        .drawFullscreen();
}

} // namespace vitrine::terrain
