#include "techniques/reflections/view_painter.hpp"

#include "gl/draw_state.hpp"

namespace vitrine::reflections {
namespace {

/// Everything that is drawn for the mirror is billed to it.
gl::PassLabel billed(const Shot& shot, gl::PassLabel label) {
    return shot.window ? gl::PassLabel{"reflection/mirror", label.purpose} : label;
}

void begin(const Context& context, const gl::Pass& pass, const Shot& shot) {
    context.bind(pass, shot.view);
    if (shot.window) {
        gl::setScissor(pass, *shot.window);
    }
}

/// The pixels of the shot that a piece may cover, if there are any.
std::optional<gl::Viewport> pixelsOf(const Context& context, const Shot& shot, const Piece& piece) {
    const std::optional<gl::Viewport> own = context.footprint(piece, shot.view);
    if (!own || !shot.window) {
        return own;
    }
    const auto farCorner = [](const gl::Viewport& box) { return box.corner + glm::ivec2(box.size.vec()); };
    const glm::ivec2 low = glm::max(own->corner, shot.window->corner);
    const glm::ivec2 size = glm::min(farCorner(*own), farCorner(*shot.window)) - low;
    return piece.isMirror() || size.x <= 0 || size.y <= 0 ? std::nullopt
                                                          : std::optional(gl::Viewport{low, {size.x, size.y}});
}

} // namespace

void ViewPainter::draw(const Context& context, Maps& maps, const Shot& shot) {
    depth_.ensure({.format = gl::Format::Depth32FStencil8, .size = shot.view.size});
    const bool onScreen = context.settings.method == Method::ScreenSpace && !shot.window;
    {
        const auto pass = context.frame.pass(
            billed(shot, {"geometry/clear", "Clears the picture, its depth and its stencil"}),
            {.color = *shot.target, .depth = depth_, .clearColor = glm::vec4(0.0F), .clearDepth = true});
        gl::clearStencil(pass);
    }
    // With the pieces first, the room is not shaded behind them; but refracted screen-space rays need it there.
    if (onScreen) {
        drawRoom(context, maps.room, shot);
        takeSnapshot(context, shot, bareRoom_);
        drawSurfaces(context, shot);
    } else {
        drawSurfaces(context, shot);
        drawRoom(context, maps.room, shot);
    }
    // Screen-space rays need a picture of the pieces to find, and in the mirror they have no whole screen.
    const Method first = context.settings.method == Method::ScreenSpace ? Method::Parallax : context.settings.method;
    shade(context, maps, shot, first, Output::Light);
    if (onScreen) {
        takeSnapshot(context, shot, withPieces_);
        shade(context, maps, shot, Method::ScreenSpace, Output::Light);
    }
}

const gl::Texture& ViewPainter::drawHits(const Context& context, const Maps& maps, const Shot& shot) {
    hits_.ensure({.format = gl::Format::Rgba32F, .size = shot.view.size});
    hits_.clear();
    shade(context, maps, {.view = shot.view, .target = &hits_}, context.settings.method, Output::Hit);
    return hits_;
}

void ViewPainter::drawRoom(const Context& context, RoomPainter& room, const Shot& shot) {
    const auto pass =
        context.frame.pass(billed(shot, {"shading/room", "Draws the diffuse room with its shadows and caustics"}),
                           {.color = *shot.target, .depth = depth_});
    gl::setStencil(pass, {.onPass = GL_ZERO});
    begin(context, pass, shot);
    room.draw(context, pass, shot.view, shot.window ? Viewer::Mirror : Viewer::Camera);
}

void ViewPainter::drawSurfaces(const Context& context, const Shot& shot) {
    normals_.ensure({.format = gl::Format::Rgba16F, .size = shot.view.size});
    depths_.ensure({.format = gl::Format::Rg32F, .size = shot.view.size});
    const auto pass = context.frame.pass(
        billed(shot, {"geometry/objects", "Draws the objects' normals, with a stencil value for each"}),
        {.color = {normals_, depths_}, .depth = depth_});
    begin(context, pass.program(surfaceProgram_), shot);
    for (const Piece& piece : context.inputs.pieces) {
        if (pixelsOf(context, shot, piece)) {
            gl::setStencil(pass, {.reference = piece.row + 1, .onPass = GL_REPLACE});
            context.drawMesh(pass.uniforms(context.uniformsOf(piece), gl::UniformSlot::Draw), piece);
        }
    }
}

void ViewPainter::drawBackFaces(const Context& context, const Shot& shot, const Piece& piece) {
    backNormals_.ensure({.format = gl::Format::Rgba16F, .size = shot.view.size});
    backDepth_.ensure({.format = gl::Format::Depth32F, .size = shot.view.size});
    const auto pass = context.frame.pass(
        billed(shot, {"reflection/back-faces", "Draws the normals of an object's far side, where rays leave it"}),
        {.color = backNormals_, .depth = backDepth_, .clearDepth = true});
    context.bind(pass.program(surfaceProgram_), shot.view);
    context.drawMesh(pass.uniforms(context.uniformsOf(piece), gl::UniformSlot::Draw), piece, Faces::Back);
}

void ViewPainter::shade(const Context& context, const Maps& maps, const Shot& shot, Method method, Output output) {
    const bool hits = output == Output::Hit;
    for (const Piece& piece : context.inputs.pieces) {
        const std::optional<gl::Viewport> pixels = pixelsOf(context, shot, piece);
        if (!pixels || (hits && piece.isMirror())) {
            continue;
        }
        const int surfaces = piece.substance.isGlass() && !hits ? static_cast<int>(context.settings.refraction) : 0;
        if (surfaces == 2 && method != Method::Layered) {
            drawBackFaces(context, shot, piece);
        }
        const auto pass = context.frame.pass(
            hits
                ? gl::PassLabel{"inspect/hits", "Stores where each mirrored ray is taken to end"}
                : billed(shot, {"reflection/shade", "Follows the reflected and refracted rays of one object's pixels"}),
            {.color = *shot.target, .depth = depth_, .depthTest = gl::DepthTest::Always, .writeDepth = false});
        context.bind(pass, shot.view);
        gl::setScissor(pass, *pixels);
        gl::setStencil(pass, {.test = GL_EQUAL, .reference = piece.row + 1});
        glsl::PieceUniforms uniforms = context.uniformsOf(piece);
        uniforms.mapCenter = maps.probes.of(piece).center;
        pass.textures({normals_, depths_}, unit::surfaces).textures({*maps.probes.of(piece).cube}, unit::radiance);
        if (piece.isMirror() && shot.mirror) {
            uniforms.flip = shot.mirror->flip;
            pass.program(mirrorProgram_).textures({*shot.mirror->color});
        } else if (method == Method::Layered) {
            pass.program(layeredProgram_, {{"HIT", hits}}).textures({maps.probes.roomDistances()}, unit::roomDistances);
            maps.shapes.bind(pass);
        } else {
            pass.program(lookUpProgram_, {{"SEARCH", method}, {"SURFACES", surfaces}, {"HIT", hits}})
                .textures({backNormals_, backDepth_}, unit::backFaces)
                .textures({withPieces_[0], withPieces_[1], bareRoom_[0], bareRoom_[1]}, unit::screen);
        }
        // Glass sends a reflected and a refracted ray on, for each of its colours.
        const int steps = method == Method::Layered ? context.settings.stepsInPath() : context.settings.stepsInSearch();
        pass.uniforms(uniforms, gl::UniformSlot::Draw).drawFullscreen(gl::Loops(2 * uniforms.channels * steps));
    }
}

void ViewPainter::takeSnapshot(const Context& context, const Shot& shot, Snapshot& snapshot) const {
    const auto pass =
        context.frame.pass({"reflection/snapshot", "Copies the picture and its depth, for rays to march over"});
    const auto copy = [](const gl::Texture& from, gl::Texture& to) {
        to.ensure(from.spec());
        to.copyFrom(from);
    };
    copy(*shot.target, snapshot[0]);
    copy(depth_, snapshot[1]);
}

} // namespace vitrine::reflections
