#include "techniques/indirect/voxel_cones.hpp"

#include "gl/draw_state.hpp"
#include "gpu/placed_call.hpp"

namespace vitrine::indirect {
namespace {

// As in voxels.glsl.
constexpr int voxelLevels = 5;
constexpr int voxelSamples = 2;
constexpr int voxelWays = 6;

constexpr int injectionMapSide = 512;

} // namespace

GatheredLight VoxelCones::compute(Frame& frame, const Inputs& inputs, const VoxelSettings& settings,
                                  const GridSettings& grid) {
    layOut(inputs.bounds(), settings);
    shadow_.draw(frame, {"indirect/shadow-map", "Draws depth as the light sees it, to light the voxels with"},
                 inputs.drawables, inputs.lightView(injectionMapSide));
    for (int bounce = 0; bounce < settings.bounces; ++bounce) {
        voxelize(frame, inputs, bounce > 0);
        filter(frame);
    }
    frame.count("voxels", uniforms_.counts.x * uniforms_.counts.y * uniforms_.counts.z);
    // A narrow cone steps a voxel at a time, and reads three volumes at each.
    const GatherWork work{settings.cones, 4 * static_cast<int>(glm::length(uniforms_.counts))};
    return grid_.gather(frame, inputs.surfaces, grid, work, [&](const gl::Pass& pass) {
        pass.program(gatherProgram_).textures({volume_}, 2).uniforms(uniforms_);
    });
}

void VoxelCones::layOut(const Bounds& bounds, const VoxelSettings& settings) {
    const glm::vec3 extent = bounds.extent();
    const float width = std::max({extent.x, extent.y, extent.z}) / static_cast<float>(settings.resolution - 3);
    // Whole voxels of the coarsest level.
    constexpr float block = 1U << (voxelLevels - 1U);
    const glm::vec3 counts = block * glm::ceil((extent / width + 2.5F) / block);
    uniforms_ = {.corner = bounds.min - 1.4F * width,
                 .width = width,
                 .counts = counts,
                 .cones = settings.cones,
                 .aperture = 2.0F * std::tan(0.5F * glm::radians(settings.apertureDegrees))};
    const glm::ivec3 size(counts);
    volume_.ensure({.format = gl::Format::Rgba16F,
                    .size = {size.x, size.y},
                    .filter = gl::Filter::Trilinear,
                    .levels = voxelLevels,
                    .slices = voxelWays * size.z});
    sums_.reserve(static_cast<std::size_t>(voxelWays * size.x * size.y * size.z) * sizeof(glm::uvec4));
    const int side = voxelSamples * std::max({size.x, size.y, size.z});
    unusedTarget_.ensure({.format = gl::Format::R8, .size = {side, side}});
}

void VoxelCones::voxelize(Frame& frame, const Inputs& inputs, bool relight) {
    const glm::ivec3 fragments = voxelSamples * glm::ivec3(uniforms_.counts);
    for (int axis = 0; axis < 3; ++axis) {
        const gl::Viewport viewport{.size = {fragments[(axis + 1) % 3], fragments[(axis + 2) % 3]}};
        const auto pass =
            frame.pass({"indirect/voxelize", "Rasterises the lit surfaces along one axis, and sums them into voxels"},
                       {.color = unusedTarget_, .viewport = viewport});
        if (axis == 0) {
            glClearNamedBufferData(sums_.buffer().name(), GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT, nullptr);
        }
        uniforms_.axis = axis;
        pass.uniforms(uniforms_)
            .uniforms(spotUniforms(inputs.spot, inputs.lightView(injectionMapSide)), gl::UniformSlot::Lights)
            .textures({shadow_.map(), volume_}, 2)
            .storage({sums_.buffer()});
        forEachCall(pass, inputs.drawables, {.time = frame.time()}, [&](const PlacedCall& call) {
            call.use(pass, voxelizeProgram_, {{"RELIGHT", relight}, {"TWO_SIDED", call.material().twoSided}})
                .draw(pass, Faces::Both);
        });
    }
}

void VoxelCones::filter(Frame& frame) {
    const auto pass = frame.pass({"indirect/voxel-levels", "Filters the voxels into ever coarser levels"});
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    sums_.bind(pass, 1);
    for (int level = 0; level < voxelLevels; ++level) {
        const glm::ivec3 size = glm::ivec3(uniforms_.counts) >> level;
        uniforms_.level = level;
        gl::bindImage(pass, 0, volume_, level);
        pass.program(levelProgram_, {{"FIRST", level == 0}})
            .textures({volume_})
            .uniforms(uniforms_)
            .dispatch({(size.x + 7) / 8, (size.y + 3) / 4, voxelWays * size.z});
    }
}

} // namespace vitrine::indirect
