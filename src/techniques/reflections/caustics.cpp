#include "techniques/reflections/caustics.hpp"

#include "shaders/reflections/splat_uniforms.glsl"

#include <numeric>

namespace vitrine::reflections {
namespace {

constexpr int coarseness = 4;

/// The narrowest square view from the light that holds a piece.
View viewFromLight(const Context& context, const Piece& piece) {
    const glm::vec3 light = context.inputs.spot.position;
    const glm::vec3 middle = context.placement(piece)[3];
    const float sine = std::min(piece.radius / glm::distance(light, middle), 0.95F);
    const int side = context.settings.caustics.photons;
    return {.camera = {{light, middle}, 2.0F * glm::degrees(std::asin(sine))},
            .size = {side, side},
            .nearPlane = 0.01F * piece.radius};
}

double fluxIn(const gl::Texture& texture) {
    const FloatImage image = texture.read().withChannels(3);
    return std::accumulate(image.values().begin(), image.values().end(), 0.0) / 3.0;
}

} // namespace

const gl::Texture& Caustics::compute(const Context& context, const RoomPainter& room, const ShapeMaps& shapes,
                                     const gl::Texture& roomDistances) {
    const int side = context.settings.caustics.photons;
    const Size row{(maxPieces + 1) * side, side};
    normals_.ensure({.format = gl::Format::Rgba16F, .size = row});
    depths_.ensure({.format = gl::Format::Rg32F, .size = row});
    depthBuffer_.ensure({.format = gl::Format::Depth32F, .size = row});
    landings_.ensure({.format = gl::Format::Rgba32F, .size = {row.width, 3 * side}});
    fluxes_.ensure(landings_.spec());

    const auto forEachCaster = [&](const gl::Pass& pass, bool allChannels, const auto& draw) {
        for (const Piece& piece : context.inputs.pieces) {
            glsl::PieceUniforms uniforms = context.uniformsOf(piece);
            uniforms.corner = {piece.row * side, 0};
            uniforms.side = side;
            context.bind(pass.uniforms(uniforms, gl::UniformSlot::Draw), viewFromLight(context, piece));
            glViewport(uniforms.corner.x, 0, side, allChannels ? uniforms.channels * side : side);
            draw(piece);
        }
    };
    {
        const auto pass = context.frame.pass(
            {"caustics/surfaces", "Draws each object's normals and depth, as the light sees them"},
            {.color = {normals_, depths_}, .depth = depthBuffer_, .clearColor = glm::vec4(0.0F), .clearDepth = true});
        forEachCaster(pass.program(surfaceProgram_), false, [&](const Piece& piece) { context.drawMesh(pass, piece); });
    }
    {
        const auto pass =
            context.frame.pass({"caustics/photons", "Follows each of those pixels as a photon, to where it lands"},
                               {.color = {landings_, fluxes_}, .clearColor = glm::vec4(0.0F)});
        pass.program(photonProgram_)
            .textures({normals_, depths_}, unit::surfaces)
            .textures({roomDistances}, unit::roomDistances);
        room.bindLight(pass);
        shapes.bind(pass);
        forEachCaster(pass, true, [&](const Piece& piece) {
            pass.drawFullscreen();
            context.frame.count("photons", side * side * piece.substance.channels());
        });
    }
    fillMap(context);
    if (context.settings.caustics.countFlux) {
        countFlux(context);
    }
    return map_;
}

void Caustics::fillMap(const Context& context) {
    const int side = context.mapSide(1.25F);
    // A focus adds up thousands of photons, which a half float cannot.
    const auto mapOf = [](int texels) {
        return gl::TextureSpec{.format = gl::Format::Rgba32F,
                               .size = {texels, texels},
                               .filter = gl::Filter::Linear,
                               .layers = gl::cubeFaces};
    };
    map_.ensure(mapOf(side));
    coarseMap_.ensure(mapOf(side / coarseness));

    // Wide splats would take most of the time and need no detail, so they go into a smaller map first.
    const float wide = 1.5F * coarseness * 2.0F / static_cast<float>(side);
    splat(context, {.color = coarseMap_, .clearColor = glm::vec4(0.0F)}, {wide, std::numeric_limits<float>::max()});
    for (int face = 0; face < gl::cubeFaces; ++face) {
        context.frame
            .pass({"caustics/enlarge", "Brings the wide splats from the coarse map into one face of the fine one"},
                  {.color = gl::Attachment::ofLayer(map_, face)})
            .program(enlargeProgram_)
            .textures({coarseMap_})
            .uniforms(glsl::PieceUniforms{.side = side, .face = face}, gl::UniformSlot::Draw)
            .drawFullscreen();
    }
    splat(context, {.color = map_}, {0.0F, wide});
}

void Caustics::splat(const Context& context, gl::PassState state, Range<float> sizes) {
    const CausticSettings& settings = context.settings.caustics;
    state.blend = gl::Blend::Add;
    const auto pass =
        context.frame.pass({"caustics/splat", "Adds each photon's flux to one face of a cube map"}, state);
    pass.program(splatProgram_).textures({landings_, fluxes_});
    pass.useNoVertices();
    for (const Piece& piece : context.inputs.pieces) {
        // Splats that reach 1.6 neighbours away add up to a field that is flat within a few percent.
        pass.uniforms(glsl::SplatUniforms{.corner = {piece.row * settings.photons, 0},
                                          .side = settings.photons,
                                          .texel = 2.0F / state.color.slots[0].texture->size().vec().x,
                                          .sizes = {sizes.min, sizes.max},
                                          .radius = settings.splatRadius,
                                          .overlap = settings.adaptive ? 1.6F : 0.0F},
                      gl::UniformSlot::Draw);
        glDrawArrays(GL_POINTS, 0, settings.photons * settings.photons * piece.substance.channels());
    }
}

void Caustics::countFlux(const Context& context) const {
    const double area = context.inputs.unit * context.inputs.unit;
    context.frame.count("photon-flux", area * fluxIn(fluxes_));
    context.frame.count("splatted-flux", area * fluxIn(map_));
}

} // namespace vitrine::reflections
