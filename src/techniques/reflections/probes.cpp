#include "techniques/reflections/probes.hpp"

namespace vitrine::reflections {
namespace {

template <class DrawFace>
Probe captureProbe(const Context& context, DistanceMap& map, gl::PassLabel label, glm::vec3 center, int side,
                   const DrawFace& drawFace) {
    const gl::Texture& cube = map.capture(context.frame, label,
                                          {.center = center,
                                           .side = side,
                                           .sceneSize = 5.0F * context.inputs.unit,
                                           .format = gl::Format::Rgba16F,
                                           .background = {0.0F, 0.0F, 0.0F, backdropDistance},
                                           .levels = 4},
                                          [&](const gl::Pass& pass, const View& view) {
                                              context.bind(pass);
                                              drawFace(pass, view);
                                          });
    const auto pass = context.frame.pass({"reflection/mipmaps", "Makes the cube map's mip levels"});
    glGenerateTextureMipmap(cube.name());
    context.frame.count("map-texels", gl::cubeFaces * side * side);
    return {&cube, center};
}

} // namespace

const gl::Texture& Probes::captureDistances(const Context& context, const RoomPainter& room) {
    return distances_.capture(context.frame,
                              {"reflection/room-distances", "Draws the planes of the room into one face of a cube map"},
                              {.center = context.inputs.center,
                               .side = context.mapSide(0.5F),
                               .sceneSize = 5.0F * context.inputs.unit,
                               .format = gl::Format::Rgba16F,
                               .filter = gl::Filter::Nearest,
                               .background = {0.0F, 0.0F, 0.0F, 1.0F / backdropDistance}},
                              [&](const gl::Pass& pass, const View& view) {
                                  context.bind(pass);
                                  room.drawDistances(context, pass, view);
                              });
}

void Probes::captureRoom(const Context& context, RoomPainter& room) {
    probes_.fill(captureProbe(context, room_, {"reflection/room-map", "Draws the lit room into one face of a cube map"},
                              context.inputs.center, context.mapSide(), [&](const gl::Pass& pass, const View& view) {
                                  room.draw(context, pass, view, Viewer::Map);
                              }));
}

void Probes::capturePieces(const Context& context, RoomPainter& room) {
    for (int round = 0; round < std::max(context.settings.rounds, 1); ++round) {
        std::array captured = probes_;
        for (const Piece& piece : context.inputs.pieces) {
            if (piece.isMirror()) {
                continue;
            }
            // These sit nearer to what matters than the room's map does, and so need fewer texels.
            const auto row = static_cast<std::size_t>(piece.row);
            captured.at(row) = captureProbe(
                context, pieces_.at(row),
                {"reflection/object-maps", "Draws what one object sees into one face of its cube map"},
                context.placement(piece)[3], context.mapSide(0.6F), [&](const gl::Pass& pass, const View& view) {
                    room.draw(context, pass, view, Viewer::Map);
                    drawNeighbours(context, pass, view, piece);
                });
        }
        probes_ = captured;
    }
}

void Probes::drawNeighbours(const Context& context, const gl::Pass& pass, const View& view, const Piece& owner) const {
    // A cube face has no screen to march over.
    const Method search = context.settings.method == Method::ScreenSpace ? Method::Parallax : context.settings.method;
    for (const Piece& piece : context.inputs.pieces) {
        if (context.settings.rounds == 0 || &piece == &owner || !context.footprint(piece, view)) {
            continue;
        }
        glsl::PieceUniforms uniforms = context.uniformsOf(piece);
        uniforms.mapCenter = of(piece).center;
        pass.program(neighbourProgram_, {{"SEARCH", search}, {"GLASS", piece.substance.isGlass()}})
            .textures({*of(piece).cube}, unit::radiance)
            .uniforms(uniforms, gl::UniformSlot::Draw);
        pass.drawInTiles(gl::Loops(4 * context.settings.stepsInSearch()), [&] { context.drawMesh(pass, piece); });
    }
}

} // namespace vitrine::reflections
