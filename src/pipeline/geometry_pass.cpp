#include "pipeline/geometry_pass.hpp"

#include "gl/draw_state.hpp"
#include "gpu/placed_call.hpp"

namespace vitrine {
namespace {

bool emits(const Material& material) {
    return material.emits() && !material.blended;
}

bool hasBakedOcclusion(const Material& material) {
    return material.occlusionMap && !material.blended;
}

} // namespace

bool readsFaceNormals(const Frame& frame) {
    const Extras& extras = frame.extras();
    return extras.shadows || extras.occlusion || extras.skyLight || frame.wants("shadow") ||
           frame.wants("face-normals");
}

void GeometryPass::declare(Buffers& buffers) {
    buffers.push_back({"depth", "Distance along the view axis in model units; 0 where there is no geometry"});
    buffers.push_back({"normals", "Shading normals, in world space", BufferKind::Vector});
    buffers.push_back({"face-normals", "The triangles' own normals, in world space", BufferKind::Vector});
    buffers.push_back({"albedo", "Base colour", BufferKind::Light});
}

const GBuffer& GeometryPass::draw(Frame& frame, const World& world, const GeometryOptions& options) {
    const bool multisampled = options.multisampled;
    const bool auxiliary = options.auxiliary || world.drawables().hasMaterial(hasBakedOcclusion);
    surfaces_.ensure(frame.size(), 1, auxiliary && !multisampled);
    if (multisampled != static_cast<bool>(surfaces_.samples)) {
        surfaces_.samples = multisampled ? std::make_unique<GBuffer>() : nullptr;
    }
    GBuffer& target = multisampled ? *surfaces_.samples : surfaces_;
    target.ensure(frame.size(), multisampled ? msaaSamples : 1, auxiliary);
    target.writesFaceNormals = options.faceNormals || multisampled || readsFaceNormals(frame);

    world.upload(); // Uploading is no part of the pass.
    world.drawables().deform(frame);
    foreign_ = nullptr;
    {
        const auto pass = frame.pass(
            {"geometry/gbuffer", "Draws the depth, colour and normals of the nearest surfaces"}, target.targets());
        if (target.auxiliary) {
            gl::clearColor(pass, 3, {1.0F, 1.0F, 0.0F, 0.0F}); // Open to the sky and the sun.
        }
        drawWorld(frame, world, pass);
    }
    if (options.addSurfaces) {
        options.addSurfaces(target);
    }
    if (multisampled) {
        resolve(frame);
    }
    frame.setCoverage(surfaces_.depth, &world.drawables());
    const Bounds builtIn = world.model().parts.empty() ? world.drawables().bounds() : world.model().bounds;
    expose(frame, world.contentInfo().asset ? world.contentInfo().bounds : builtIn);
    return surfaces_;
}

void GeometryPass::drawInto(Frame& frame, const World& world, const GBuffer& surfaces) {
    world.upload();
    world.drawables().deform(frame);
    drawWorld(frame, world,
              frame.pass({"geometry/gbuffer", "Adds the world's surfaces to those that are there"}, surfaces.adding()));
    foreign_ = &surfaces;
}

void GeometryPass::drawWorld(Frame& frame, const World& world, const gl::Pass& pass) const {
    for (const CustomDrawable& custom : world.drawables().custom) {
        if (custom.drawSurfaces) {
            custom.drawSurfaces(pass);
        }
    }
    // With a custom drawable, `triangles` is left for the technique's own.
    const std::string_view triangles = world.drawables().custom.empty() ? "triangles" : "set-triangles";
    frame.count(triangles, 0.0);
    frame.count("draws", 0.0);
    forEachVisible(frame, pass, world, [&](const PlacedCall& call) {
        if (!call.material().blended) {
            call.use(pass, surfaceProgram_).draw(pass);
            frame.count(triangles, static_cast<double>(call.triangles()));
            frame.count("draws", 1.0);
        }
    });
}

void GeometryPass::drawEmission(Frame& frame, const World& world) {
    if (!world.drawables().hasMaterial(emits)) {
        return;
    }
    const GBuffer& surfaces = foreign_ != nullptr ? *foreign_ : surfaces_;
    const auto pass = frame.pass({"shading/emission", "Draws what glows again, and adds its light"},
                                 surfaces.redrawingInto(frame.target(), gl::Blend::Add));
    forEachVisible(frame, pass, world, [&](const PlacedCall& call) {
        if (const Material& material = call.material(); emits(material)) {
            call.use(pass, emissionProgram_,
                     {{"COLOR_MAP", material.unlit && material.colorMap}, {"NORMAL_MAP", false}})
                .draw(pass);
        }
    });
}

void GeometryPass::resolve(Frame& frame) {
    const GBuffer& samples = *surfaces_.samples;
    frame
        .pass({"geometry/resolve", "Reduces the multisampled surfaces to one sample a pixel"},
              {.color = {surfaces_.albedo, surfaces_.shadingNormal, surfaces_.faceNormal},
               .depth = surfaces_.depth,
               .depthTest = gl::DepthTest::Always})
        .program(resolveProgram_)
        .textures({samples.albedo, samples.shadingNormal, samples.faceNormal, samples.depth})
        .drawFullscreen();
}

void GeometryPass::expose(Frame& frame, const Bounds& bounds) {
    if (!frame.wants("depth") && !frame.wants("normals") && !frame.wants("face-normals") && !frame.wants("albedo")) {
        return;
    }
    for (gl::Texture* texture : {&decoded_.albedo, &decoded_.shadingNormal, &decoded_.faceNormal}) {
        texture->ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    }
    decoded_.depth.ensure({.format = gl::Format::R32F, .size = frame.size()});
    frame
        .pass({"inspect/gbuffer", "Decodes the G-buffer for viewing"},
              {.color = {decoded_.albedo, decoded_.shadingNormal, decoded_.faceNormal, decoded_.depth}})
        .program(inspectProgram_)
        .textures({surfaces_.albedo, surfaces_.shadingNormal, surfaces_.faceNormal, surfaces_.depth})
        .drawFullscreen();
    frame.expose("depth", decoded_.depth, depthRange(frame.view(), bounds));
    frame.expose("normals", decoded_.shadingNormal, {-1.0F, 1.0F});
    frame.expose("face-normals", decoded_.faceNormal, {-1.0F, 1.0F});
    frame.expose("albedo", decoded_.albedo);
}

} // namespace vitrine
