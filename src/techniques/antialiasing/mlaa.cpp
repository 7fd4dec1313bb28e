#include "techniques/antialiasing/mlaa.hpp"

#include "shaders/antialiasing/mlaa_uniforms.glsl"

namespace vitrine::aa {

void Mlaa::declare(Buffers& buffers) {
    buffers.push_back(
        {"edges", "Red where mlaa finds an edge to the right, green where it finds one above", BufferKind::Vector});
    buffers.push_back({"weights", "How much mlaa mixes across the top edge, down and up, and across the right one",
                       BufferKind::Vector});
}

void Mlaa::apply(Frame& frame, const MlaaSettings& settings) {
    aliased_.ensure({.format = gl::Format::Rgba16F, .size = frame.size()});
    edges_.ensure({.format = gl::Format::Rgba8, .size = frame.size()});
    weights_.ensure({.format = gl::Format::Rgba8, .size = frame.size()});
    const glsl::MlaaUniforms uniforms{.threshold = static_cast<float>(settings.threshold), .reach = settings.reach};

    frame.pass({"aa/edges", "Marks where neighbouring pixels differ"}, {.color = {edges_, aliased_}})
        .program(edgeProgram_)
        .textures({frame.target()})
        .uniforms(uniforms)
        .drawFullscreen();
    frame.pass({"aa/weights", "Follows each edge to its ends, and finds the area under its line"}, {.color = weights_})
        .program(weightProgram_)
        .textures({edges_})
        .uniforms(uniforms)
        .drawFullscreen(gl::Loops(4 * settings.reach));
    frame.pass({"aa/blend", "Mixes each pixel with its neighbours by those areas"}, {.color = frame.target()})
        .program(blendProgram_)
        .textures({aliased_, weights_})
        .drawFullscreen();
    frame.expose("edges", edges_);
    frame.expose("weights", weights_, {0.0F, 0.5F});
}

} // namespace vitrine::aa
