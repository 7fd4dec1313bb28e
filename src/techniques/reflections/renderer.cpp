#include "techniques/reflections/renderer.hpp"

namespace vitrine::reflections {

void Renderer::declare(Buffers& buffers) {
    const auto own = [&buffers](const char* name, const char* help, BufferKind kind) {
        buffers.push_back({name, help, kind, BufferExtent::Own});
    };
    buffers.push_back({"hit", "Where the mirrored ray of each object's pixel ends; 0 elsewhere", BufferKind::Vector});
    buffers.push_back({"depth", "Distance along the view axis in model units; 0 where there is no geometry"});
    own("map", "The cube map that the ring or your model reads, unrolled", BufferKind::Light);
    own("map-distance", "Its distances, in model units", BufferKind::Scalar);
    own("shape-maps", "The three layers of each object's own distance map, in radii", BufferKind::Vector);
    own("photons", "Where each photon landed, from the room's centre; a column for each object", BufferKind::Vector);
    own("caustics", "The caustic map, unrolled", BufferKind::Light);
    own("mirror", "The view from behind the mirror", BufferKind::Light);
}

void Renderer::draw(Frame& frame, const Inputs& inputs, const Settings& settings) {
    const Context context(frame, inputs, settings, table_);
    const bool caustics = settings.caustics.enabled && inputs.hasRoom();
    maps_.room.setCaustics(nullptr);
    maps_.room.drawShadow(context);
    if (caustics || settings.method == Method::Layered) {
        maps_.shapes.bake(context);
        frame.expose("shape-maps", maps_.shapes.distances());
        const gl::Texture& distances = maps_.probes.captureDistances(context, maps_.room);
        if (caustics) {
            maps_.room.setCaustics(&caustics_.compute(context.forPhotons(), maps_.room, maps_.shapes, distances));
            frame.expose("photons", caustics_.landings(), {-3.0F, 3.0F});
        }
    }
    maps_.probes.captureRoom(context, maps_.room);
    if (settings.usesProbes()) {
        maps_.probes.capturePieces(context, maps_.room);
    }
    const Shot shot{.view = frame.view(),
                    .target = &frame.target(),
                    .mirror = settings.mirror == MirrorMethod::Planar ? mirror_.draw(context, maps_) : std::nullopt};
    if (shot.mirror) {
        frame.expose("mirror", *shot.mirror->color);
    }
    painter_.draw(context, maps_, shot);
    frame.setCoverage(painter_.depth(), &inputs.drawables);
    inspect(context, shot, caustics);
}

void Renderer::inspect(const Context& context, const Shot& shot, bool caustics) {
    Frame& frame = context.frame;
    const float reach = 4.0F * context.inputs.unit;
    if (frame.wants("hit")) {
        frame.expose("hit", painter_.drawHits(context, maps_, shot), {-reach, reach});
    }
    if (frame.wants("depth")) {
        linearDepth_.ensure({.format = gl::Format::R32F, .size = frame.size()});
        frame.pass({"inspect/depth", "Turns the depth buffer into distances, for viewing"}, {.color = linearDepth_})
            .program(depthProgram_)
            .textures({painter_.depth()})
            .drawFullscreen();
        frame.expose("depth", linearDepth_, depthRange(frame.view(), context.inputs.drawables.bounds()));
    }
    const auto unroll = [&](gl::Texture& target, gl::Format format, int content, const gl::Texture& cube) -> auto& {
        target.ensure({.format = format, .size = {4 * cube.size().width, 2 * cube.size().width}});
        const auto pass = frame.pass({"inspect/map", "Unrolls a cube map for viewing"}, {.color = target});
        context.bind(pass.program(unrollProgram_, {{"CONTENT", content}}).textures({cube}, unit::radiance));
        pass.drawFullscreen();
        return target;
    };
    const gl::Texture& cube = *maps_.probes.of(context.inputs.pieces.front()).cube;
    if (frame.wants("map")) {
        frame.expose("map", unroll(unrolled_[0], gl::Format::Rgba16F, 0, cube));
    }
    if (frame.wants("map-distance")) {
        frame.expose("map-distance", unroll(unrolled_[1], gl::Format::R32F, 1, cube), {0.0F, 1.5F * reach});
    }
    if (caustics && frame.wants("caustics")) {
        frame.expose("caustics", unroll(unrolled_[2], gl::Format::Rgba32F, 2, maps_.probes.roomRadiance()),
                     {0.0F, 4.0F});
    }
}

} // namespace vitrine::reflections
