#include "techniques/environment/shadow_maps.hpp"

#include "core/color.hpp"
#include "core/sampling.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine::environment {
namespace {

constexpr int sunMapSide = 1024;
constexpr std::size_t batchLights = 16;
constexpr int batchTiles = 4; // A side.

/// Maps of things that stand still are kept.
bool mapsAreStale(const Frame& frame, const Drawables& casters) {
    return frame.index() == 0 || !frame.mayReuse() || casters.moves();
}

/// A map's outermost texels stand for all that lies beyond it, so casters that reach farther must leave them alone.
void keepBorderEmpty(const gl::Pass& pass, const ShadowProxies& casters, glm::ivec2 corner, int side) {
    if (casters.shadowed) {
        pass.scissor({corner + 1, {side - 2, side - 2}});
    }
}

} // namespace

void SunDepth::declare(Buffers& buffers) {
    buffers.push_back({"sun-map", "Depth from the sun: 1 is nearest", BufferKind::Scalar, BufferExtent::Own});
}

const gl::Texture& SunDepth::draw(Frame& frame, const ShadowProxies& casters, const Sun& sun,
                                  glsl::EnvironmentUniforms& uniforms) {
    LightSpace space(casters.fine, basisAround(sun.toward));
    if (casters.shadowed) {
        space.content = LightBox::around(*casters.shadowed, space.worldToLight());
    }
    const glm::vec3 halfSize = space.content.halfSize;
    const LightBox box{space.content.center, {glm::vec2(std::max(halfSize.x, halfSize.y)), halfSize.z}};
    uniforms.worldToSunMap = clipToTexels(sunMapSide) * space.worldToClip(box);
    uniforms.sunTexel = 2.0F * box.halfSize.x / sunMapSide;
    uniforms.sunMapDepth = 2.0F * halfSize.z;

    map_.ensure({.format = gl::Format::Depth32F, .size = {sunMapSide, sunMapSide}});
    if (mapsAreStale(frame, casters.fine)) {
        const auto pass = frame.pass(
            {"shadow/sun-map", "Draws depth as the panorama's sun sees it"},
            {.depth = map_, .clearDepth = true, .clampDepth = casters.shadowed.has_value(), .slopeBias = 1.0F});
        keepBorderEmpty(pass, casters, {0, 0}, sunMapSide);
        if (sun.shines()) {
            const CasterWork work =
                painter_.draw(pass, casters.fine, frame.time(), space, box, {.faces = casters.faces});
            frame.count("shadow-triangles", static_cast<double>(work.triangles));
        }
    }
    frame.expose("sun-map", map_);
    return map_;
}

void SampledLights::declare(Buffers& buffers) {
    buffers.push_back({"light-maps", "Depth from the first sixteen lights", BufferKind::Scalar, BufferExtent::Own});
    buffers.push_back({"light-cells", "The lights and their cells, on the panorama that they stand for",
                       BufferKind::Light, BufferExtent::Own});
}

std::span<const LightBatch> SampledLights::draw(Frame& frame, const ShadowProxies& casters,
                                                const Environment& environment, const LightSettings& settings) {
    if (const glm::vec4 ball(casters.center, casters.radius);
        environment.rest() != panorama_ || settings != settings_ || ball != ball_) {
        ball_ = ball;
        panorama_ = environment.rest();
        settings_ = settings;
        sample(casters, environment);
    }
    for (std::size_t batch = 0; batch < batches_.size(); ++batch) {
        const int side = batchTiles * settings.mapSide;
        batches_[batch].maps.ensure({.format = gl::Format::Depth32F, .size = {side, side}});
        if (mapsAreStale(frame, casters.coarse)) {
            drawMaps(frame, casters, batch);
        }
    }
    frame.count("lights", settings.count);
    frame.expose("light-maps", batches_.front().maps);
    return batches_;
}

void SampledLights::sample(const ShadowProxies& casters, const Environment& environment) {
    cells_ = lightCellsOf(*panorama_, settings_.count, settings_.relaxation);
    cellsDrawn_ = false;
    std::vector<glm::vec3> directions;
    float total = std::numeric_limits<float>::min();
    for (const LightCell& cell : cells_) {
        directions.push_back(cell.toward);
        total += luminance(cell.irradiance);
    }
    const std::vector<Harmonics> fit = fitWeights(directions, settings_.regularisation);

    const auto side = static_cast<float>(settings_.mapSide);
    batches_.resize((cells_.size() + batchLights - 1) / batchLights);
    for (LightBatch& batch : batches_) {
        // The margin leaves the outermost texels empty.
        batch.uniforms = {.center = casters.center,
                          .radius = casters.radius * side / (side - 3.0F),
                          .side = side,
                          .softness = settings_.softness};
    }
    for (std::size_t light = 0; light < cells_.size(); ++light) {
        const LightCell& cell = cells_[light];
        glsl::BatchUniforms& batch = batches_[light / batchLights].uniforms;
        const std::size_t slot = light % batchLights;
        batch.toward[slot] = {cell.toward, settings_.wide ? cell.spread : 0.0F};
        batch.across[slot] = {basisAround(cell.toward)[0], 0.0F};
        const glm::vec3 fraction = cell.irradiance / total;
        batch.weights[slot] = {fraction.r + (0.5F * fraction.g), fraction.b + (0.5F * fraction.g),
                               0.25F * environment.relativeLightOn(-cell.toward), 0.0F};
        batch.irradiance[slot] = {cell.irradiance, 0.0F};
        batch.fit[slot] = fit[light];
    }
}

void SampledLights::drawMaps(Frame& frame, const ShadowProxies& casters, std::size_t batch) const {
    const auto pass = frame.pass({"shadow/light-maps", "Draws a small shadow map for each of the panorama's lights"},
                                 {.depth = batches_[batch].maps, .clearDepth = true, .slopeBias = 1.0F});
    const int side = settings_.mapSide;
    int tile = 0;
    for (std::size_t light = batch * batchLights; light < std::min((batch + 1) * batchLights, cells_.size()); ++light) {
        LightSpace space(casters.coarse, basisAround(cells_[light].toward));
        space.content = {casters.center * space.axes, glm::vec3(batches_[batch].uniforms.radius)};
        glViewport(tile % batchTiles * side, tile / batchTiles * side, side, side);
        keepBorderEmpty(pass, casters, glm::ivec2(tile % batchTiles, tile / batchTiles) * side, side);
        ++tile;
        const CasterWork work = painter_.draw(pass, casters.coarse, frame.time(), space, space.content,
                                              {.cull = false, .faces = casters.faces});
        frame.count("shadow-triangles", static_cast<double>(work.triangles));
    }
}

void SampledLights::exposeCells(Frame& frame) {
    if (!std::exchange(cellsDrawn_, true)) {
        const FloatImage picture = drawLightCells(*panorama_, cells_);
        cellPicture_.ensure({.format = gl::Format::Rgba16F, .size = picture.size()});
        cellPicture_.upload(picture);
    }
    frame.expose("light-cells", cellPicture_);
}

} // namespace vitrine::environment
