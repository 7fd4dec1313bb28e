#include "scenes/displacement/surfaces.hpp"

#include "gpu/drawables.hpp"

namespace vitrine::displacement {

void Surfaces::declare(Buffers& buffers) {
    buffers.push_back({"depth", "Of the point drawn, along the view axis in model units; 0 where there is none"});
    buffers.push_back({"normals", "Shading normals, in world space", BufferKind::Vector});
    buffers.push_back({"albedo", "Base colour", BufferKind::Light});
    buffers.push_back({"ao", "Ambient visibility, baked with the maps: 1 is open"});
}

void Surfaces::begin(Frame& frame, World& props) {
    albedo_.ensure({.format = gl::Format::Rgba8, .size = frame.size()});
    normals_.ensure({.format = gl::Format::Rgb10A2, .size = frame.size()});
    auxiliary_.ensure(albedo_.spec());
    depth_.ensure({.format = gl::Format::Depth32F, .size = frame.size()});
    props.upload(); // Uploading is no part of the pass.
    std::ignore = frame.pass("geometry/props", {.color = auxiliary_, .clearColor = glm::vec4(1.0F, 1.0F, 0.0F, 0.0F)});
    const auto pass = frame.pass("geometry/props", {.color = {albedo_.words(), normals_.words()},
                                                    .depth = depth_,
                                                    .clearColor = glm::vec4(0.0F),
                                                    .clearDepth = true});
    forEachVisible(frame, pass, props, [&](const DrawCall& call) {
        const Material& material = *call.material;
        pass.program(propProgram_, {{"COLOR_MAP", material.colorMap != nullptr},
                                    {"NORMAL_MAP", material.normalMap != nullptr},
                                    {"CUTOUT", material.cutout}});
        call.draw(pass);
    });
    frame.setCoverage(depth_);
}

const gl::Texture& Surfaces::copyDepthTo(gl::Texture& copy) const {
    copy.ensure(depth_.spec());
    copy.copyFrom(depth_);
    return copy;
}

void Surfaces::expose(Frame& frame, const Bounds& bounds) {
    frame.expose("ao", auxiliary_);
    if (!frame.wants("depth") && !frame.wants("normals") && !frame.wants("albedo")) {
        return;
    }
    plainAlbedo_.ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    worldNormals_.ensure(plainAlbedo_.spec());
    linearDepth_.ensure({.format = gl::Format::R32F, .size = frame.size()});
    // There are no face normals to decode.
    frame.pass("inspect/gbuffer", {.color = {plainAlbedo_, worldNormals_, gl::Attachment(), linearDepth_}})
        .program(decodeProgram_)
        .textures({albedo_, normals_, normals_, depth_})
        .drawFullscreen();
    frame.expose("depth", linearDepth_, depthRange(frame.view(), bounds));
    frame.expose("normals", worldNormals_, {-1.0F, 1.0F});
    frame.expose("albedo", plainAlbedo_);
}

} // namespace vitrine::displacement
