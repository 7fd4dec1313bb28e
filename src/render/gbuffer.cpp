#include "render/gbuffer.hpp"

#include "render/set_drawing.hpp"

#include <algorithm>

namespace vitrine {
namespace {

bool emits(const Material& material) {
    return material.emission != glm::vec3(0.0F);
}

bool hasEmitters(const Set& set) {
    return std::ranges::any_of(set.model().materials, emits) ||
           std::ranges::any_of(set.movers(), hasEmitters, &Mover::body);
}

} // namespace

void GBuffer::ensure(Size size, int sampleCount) {
    albedo.ensure({.format = gl::Format::Rgba8, .size = size, .samples = sampleCount});
    shadingNormal.ensure({.format = gl::Format::Rgb10A2, .size = size, .samples = sampleCount});
    faceNormal.ensure({.format = gl::Format::Rgb10A2, .size = size, .samples = sampleCount});
    depth.ensure({.format = gl::Format::Depth32F, .size = size, .samples = sampleCount});
}

gl::PassState GBuffer::targets() const {
    return {.color = {albedo.words(), shadingNormal.words(), faceNormal.words()},
            .depth = depth,
            .clearColor = glm::vec4(0.0F),
            .clearDepth = true};
}

gl::PassState GBuffer::redrawingInto(const gl::Texture& color, gl::Blend blend) const {
    // A resolved depth was taken off the pixel's centre, so it cannot be matched exactly; a slope bias stands in.
    return {.color = color,
            .depth = depth,
            .depthTest = samples ? gl::DepthTest::NearerOrSame : gl::DepthTest::Same,
            .writeDepth = false,
            .blend = blend,
            .slopeBias = samples ? -1.0F : 0.0F};
}

void GeometryPass::declare(Buffers& buffers) {
    buffers.push_back({"depth", "Distance along the view axis in model units; 0 where there is no geometry"});
    buffers.push_back({"normals", "Shading normals, in world space", BufferKind::Vector});
    buffers.push_back({"face-normals", "The triangles' own normals, in world space", BufferKind::Vector});
    buffers.push_back({"albedo", "Base colour", BufferKind::Light});
}

const GBuffer& GeometryPass::draw(Frame& frame, Set& set, bool multisampled) {
    surfaces_.ensure(frame.size(), 1);
    if (multisampled != static_cast<bool>(surfaces_.samples)) {
        surfaces_.samples = multisampled ? std::make_unique<GBuffer>() : nullptr;
    }
    GBuffer& target = multisampled ? *surfaces_.samples : surfaces_;
    target.ensure(frame.size(), multisampled ? msaaSamples : 1);
    std::ignore = set.gpu(); // Uploading is no part of the pass.
    {
        const auto pass = frame.pass("geometry/gbuffer", target.targets());
        // With a guest, `triangles` is left for the technique's own.
        const std::string_view triangles = set.guest() ? "set-triangles" : "triangles";
        if (const std::optional<Guest>& guest = set.guest()) {
            guest->drawSurfaces(pass);
        }
        frame.count(triangles, 0.0);
        frame.count("draws", 0.0);
        forEachVisiblePart(frame, pass, set, [&](const GpuModel& model, const Part& part) {
            const Material& material = model.materialOf(part);
            pass.program(surfaceProgram_, {{"COLOR_MAP", material.colorMap != nullptr},
                                           {"NORMAL_MAP", material.normalMap != nullptr},
                                           {"CUTOUT", material.cutout}});
            model.draw(pass, part);
            frame.count(triangles, part.indexCount / 3.0);
            frame.count("draws", 1.0);
        });
    }
    if (multisampled) {
        resolve(frame);
    }
    frame.setCoverage(surfaces_.depth);
    exposeDecoded(frame, set);
    return surfaces_;
}

void GeometryPass::drawEmission(Frame& frame, Set& set) {
    if (!hasEmitters(set)) {
        return;
    }
    const auto pass = frame.pass("shading/emission", surfaces_.redrawingInto(frame.target(), gl::Blend::Add));
    pass.program(emissionProgram_);
    forEachVisiblePart(frame, pass, set, [&](const GpuModel& model, const Part& part) {
        if (emits(model.materialOf(part))) {
            model.draw(pass, part);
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

void GeometryPass::exposeDecoded(Frame& frame, const Set& set) {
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
    frame.expose("depth", decoded_.depth, depthRange(frame.view(), set.model().bounds));
    frame.expose("normals", decoded_.shadingNormal, {-1.0F, 1.0F});
    frame.expose("face-normals", decoded_.faceNormal, {-1.0F, 1.0F});
    frame.expose("albedo", decoded_.albedo);
}

} // namespace vitrine
