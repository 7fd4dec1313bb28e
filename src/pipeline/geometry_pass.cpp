#include "pipeline/geometry_pass.hpp"

#include <algorithm>

namespace vitrine {
namespace {

bool emits(const Material& material) {
    return material.emission != glm::vec3(0.0F);
}

bool hasEmitters(const World& world) {
    return std::ranges::any_of(world.model().materials, emits) ||
           std::ranges::any_of(world.instances(), hasEmitters, &Instance::body);
}

} // namespace

void GeometryPass::declare(Buffers& buffers) {
    buffers.push_back({"depth", "Distance along the view axis in model units; 0 where there is no geometry"});
    buffers.push_back({"normals", "Shading normals, in world space", BufferKind::Vector});
    buffers.push_back({"face-normals", "The triangles' own normals, in world space", BufferKind::Vector});
    buffers.push_back({"albedo", "Base colour", BufferKind::Light});
}

const GBuffer& GeometryPass::draw(Frame& frame, const World& world, bool multisampled) {
    surfaces_.ensure(frame.size(), 1);
    if (multisampled != static_cast<bool>(surfaces_.samples)) {
        surfaces_.samples = multisampled ? std::make_unique<GBuffer>() : nullptr;
    }
    GBuffer& target = multisampled ? *surfaces_.samples : surfaces_;
    target.ensure(frame.size(), multisampled ? msaaSamples : 1);
    world.upload(); // Uploading is no part of the pass.
    {
        const auto pass = frame.pass("geometry/gbuffer", target.targets());
        // With a custom drawable, `triangles` is left for the technique's own.
        const std::string_view triangles = world.drawables().custom ? "set-triangles" : "triangles";
        if (const std::optional<CustomDrawable>& custom = world.drawables().custom) {
            custom->drawSurfaces(pass);
        }
        frame.count(triangles, 0.0);
        frame.count("draws", 0.0);
        forEachVisible(frame, pass, world, [&](const DrawCall& call) {
            const Material& material = *call.material;
            pass.program(surfaceProgram_, {{"COLOR_MAP", material.colorMap != nullptr},
                                           {"NORMAL_MAP", material.normalMap != nullptr},
                                           {"CUTOUT", material.cutout}});
            call.draw(pass);
            frame.count(triangles, static_cast<double>(call.triangles));
            frame.count("draws", 1.0);
        });
    }
    if (multisampled) {
        resolve(frame);
    }
    frame.setCoverage(surfaces_.depth);
    exposeDecoded(frame, world);
    return surfaces_;
}

void GeometryPass::drawEmission(Frame& frame, const World& world) {
    if (!hasEmitters(world)) {
        return;
    }
    const auto pass = frame.pass("shading/emission", surfaces_.redrawingInto(frame.target(), gl::Blend::Add));
    pass.program(emissionProgram_);
    forEachVisible(frame, pass, world, [&](const DrawCall& call) {
        if (emits(*call.material)) {
            call.draw(pass);
        }
    });
}

void GeometryPass::resolve(Frame& frame) {
    const GBuffer& samples = *surfaces_.samples;
    frame
        .pass("geometry/resolve", {.color = {surfaces_.albedo, surfaces_.shadingNormal, surfaces_.faceNormal},
                                   .depth = surfaces_.depth,
                                   .depthTest = gl::DepthTest::Always})
        .program(resolveProgram_)
        .textures({samples.albedo, samples.shadingNormal, samples.faceNormal, samples.depth})
        .drawFullscreen();
}

void GeometryPass::exposeDecoded(Frame& frame, const World& world) {
    if (!frame.wants("depth") && !frame.wants("normals") && !frame.wants("face-normals") && !frame.wants("albedo")) {
        return;
    }
    for (gl::Texture* texture : {&decoded_.albedo, &decoded_.shadingNormal, &decoded_.faceNormal}) {
        texture->ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    }
    decoded_.depth.ensure({.format = gl::Format::R32F, .size = frame.size()});
    frame
        .pass("inspect/gbuffer",
              {.color = {decoded_.albedo, decoded_.shadingNormal, decoded_.faceNormal, decoded_.depth}})
        .program(inspectProgram_)
        .textures({surfaces_.albedo, surfaces_.shadingNormal, surfaces_.faceNormal, surfaces_.depth})
        .drawFullscreen();
    frame.expose("depth", decoded_.depth, depthRange(frame.view(), world.model().bounds));
    frame.expose("normals", decoded_.shadingNormal, {-1.0F, 1.0F});
    frame.expose("face-normals", decoded_.faceNormal, {-1.0F, 1.0F});
    frame.expose("albedo", decoded_.albedo);
}

} // namespace vitrine
