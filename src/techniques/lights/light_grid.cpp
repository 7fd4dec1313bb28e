#include "techniques/lights/light_grid.hpp"

#include <numeric>

namespace vitrine::light_prepass {
namespace {

// A cell reserves room for every light of its column, row and slice, before it tests them more closely.
constexpr std::size_t entriesPerTile = 96;
constexpr std::size_t entriesPerCluster = 12;
/// A tile has one list, but first rules out the lights that miss the slices of its surfaces.
constexpr int slicesForTiles = 48;
constexpr std::size_t largestPool = std::size_t{1} << 24U;

int groupsOf(int count, int groupSize) {
    return (count + groupSize - 1) / groupSize;
}

/// Tiles of 2^shift pixels, and slices over the depths that the lights reach.
glsl::LightGridUniforms gridOver(const Frame& frame, const LightTable& lights, int shift, int slices) {
    float nearest = std::numeric_limits<float>::max();
    float farthest = frame.view().nearPlane;
    for (const LightTable::Entry& light : lights.entries()) {
        // Slices much thinner than a light would only repeat it.
        nearest = std::min(nearest, std::max(-light.bounds.center.z - light.bounds.radius, 2.0F * light.bounds.radius));
        farthest = std::max(farthest, light.bounds.radius - light.bounds.center.z);
    }
    nearest = std::min(nearest, 0.5F * farthest);
    const Size tiles = frame.size().dividedBy(1 << shift);
    return {.tiles = {tiles.width, tiles.height},
            .tileShift = shift,
            .slices = slices,
            .firstDepth = nearest,
            .slicesPerOctave = static_cast<float>(slices) / std::log2(farthest / nearest)};
}

} // namespace

void LightGrid::buildTiles(Frame& frame, const LightTable& lights, const gl::Texture& depth) {
    uniforms_ = gridOver(frame, lights, 3, slicesForTiles);
    layers_ = 1;
    build(frame, lights, &depth);
}

void LightGrid::buildClusters(Frame& frame, const LightTable& lights, int slices) {
    uniforms_ = gridOver(frame, lights, 4, slices);
    layers_ = slices;
    build(frame, lights, nullptr);
}

void LightGrid::build(Frame& frame, const LightTable& lights, const gl::Texture* depth) {
    const bool inspecting = purpose_ == Purpose::Inspection;
    const int slabs = uniforms_.tiles.x + uniforms_.tiles.y + (2 * uniforms_.slices);
    const auto wordsFor = [](int count) { return 4 * std::max(groupsOf(count, 128), 1); };
    const std::size_t largest = lights.given().size();
    // Few slices are thick ones, whose lists are as long as a tile's.
    const std::size_t tileCount = cellCount() / static_cast<std::size_t>(layers_);
    const std::size_t entries = (tileCount * entriesPerTile) + (depth != nullptr ? 0 : cellCount() * entriesPerCluster);
    const std::size_t poolSize = largest + 1 + std::min(entries, largestPool);
    uniforms_.words = wordsFor(lights.count());
    uniforms_.poolSize = static_cast<int>(poolSize);
    masks_.reserve(static_cast<std::size_t>(slabs * wordsFor(static_cast<int>(largest))) * sizeof(GLuint));
    cells_.reserve(cellCount() * sizeof(glm::ivec2));
    pool_.reserve(poolSize * sizeof(int));
    if (allocated_.size() == 0) {
        allocated_ = gl::Buffer(sizeof(GLuint));
    }
    {
        const auto pass = frame.pass(
            inspecting ? gl::PassLabel{"inspect/masks", "Marks what each light reaches, for counting"}
                       : gl::PassLabel{"lighting/masks",
                                       "Marks the columns, rows and slices of the grid that each light reaches"});
        lights.bind(pass);
        pass.program(masksProgram_)
            .uniforms(uniforms_, gl::UniformSlot::LightGrid)
            .storage({masks_.buffer()})
            .dispatch({groupsOf(slabs, 32), uniforms_.words, 1});
    }
    const auto pass =
        frame.pass(inspecting ? gl::PassLabel{"inspect/lists", "Writes lists of lights, for counting"}
                              : gl::PassLabel{"lighting/lists", "Writes the list of lights of each tile or cluster"});
    everyLight_.resize(lights.entries().size() + 1);
    std::iota(everyLight_.begin(), everyLight_.end(), 0);
    pool_.upload(everyLight_);
    const auto taken = static_cast<GLuint>(everyLight_.size());
    glNamedBufferSubData(allocated_.name(), 0, sizeof(taken), &taken);
    masks_.bind(pass, unit::cells);
    if (depth != nullptr) {
        pass.textures({*depth}, unit::depth);
    }
    pass.program(listsProgram_, {{"CLUSTERS", depth == nullptr}})
        .storage({cells_.buffer(), pool_.buffer(), allocated_})
        .dispatch({groupsOf(uniforms_.tiles.x, 4), groupsOf(uniforms_.tiles.y, 8), layers_},
                  gl::Loops(32 * (32 + uniforms_.words + lights.count())));
}

void LightGrid::bind(const gl::Pass& pass) const {
    cells_.bind(pass, unit::cells);
    pool_.bind(pass, unit::listPool);
    pass.uniforms(uniforms_, gl::UniformSlot::LightGrid);
}

double LightGrid::bytesPerPixel(Size picture) const {
    const std::size_t bytes =
        (cellCount() * sizeof(glm::ivec2)) + (static_cast<std::size_t>(uniforms_.poolSize) * sizeof(int));
    return static_cast<double>(bytes) / static_cast<double>(picture.area());
}

std::size_t LightGrid::cellCount() const {
    return Size{uniforms_.tiles.x, uniforms_.tiles.y}.area() * static_cast<std::size_t>(layers_);
}

} // namespace vitrine::light_prepass
