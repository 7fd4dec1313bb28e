#include "techniques/reflections/shape_maps.hpp"

namespace vitrine::reflections {

void ShapeMaps::bake(const Context& context) {
    if (std::exchange(revision_, context.inputs.revision) == context.inputs.revision && distances_) {
        return;
    }
    constexpr int side = 128;
    constexpr int layers = 3;
    const Inputs& inputs = context.inputs;
    const int rows = std::max(static_cast<int>(inputs.pieces.size()) - (inputs.mirror ? 1 : 0), 1);
    const Size size{gl::cubeFaces * side, rows * layers * side};
    layers_.ensure({.format = gl::Format::Rgba16F, .size = size, .filter = gl::Filter::Linear});
    depth_.ensure({.format = gl::Format::Depth32F, .size = size});
    {
        const auto pass =
            context.frame.pass({"bake/shape-layers", "Draws layers of normal and distance around each object's centre"},
                               {.color = layers_, .depth = depth_, .clearColor = glm::vec4(0.0F), .clearDepth = true});
        pass.program(layerProgram_);
        for (const Piece& piece : inputs.pieces) {
            const DrawGroup& body = context.inputs.drawables.instances[piece.instance].body;
            for (int tile = 0; tile < layers * gl::cubeFaces && !piece.isMirror(); ++tile) {
                const auto [layer, face] = std::div(tile, gl::cubeFaces);
                glViewport(face * side, ((piece.row * layers) + layer) * side, side, side);
                pass.uniforms(
                    glsl::PieceUniforms{.toWorld = glm::mat4(1.0F / piece.radius), .face = face, .layer = layer},
                    gl::UniformSlot::Draw);
                for (const DrawCall& call : body.calls) {
                    PlacedCall{&call}.drawShape(pass, layer == 1 ? Faces::OfMaterial : Faces::Back);
                }
            }
        }
    }
    // Ten bits are a tenth of the error that a texel's width makes.
    distances_.ensure({.format = gl::Format::Rgb10A2, .size = {size.width, rows * side}});
    context.frame.pass({"bake/shape-distances", "Gathers the layers' distances into one texel"}, {.color = distances_})
        .program(gatherProgram_)
        .textures({layers_})
        .drawFullscreen();
    if (revision_ == 0) {
        depth_ = {};
    }
}

} // namespace vitrine::reflections
