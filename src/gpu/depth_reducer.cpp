#include "gpu/depth_reducer.hpp"

#include "shaders/common/depth_reduction_uniforms.glsl"

#include <bit>

namespace vitrine {
namespace {

// As in shaders/common/depth_reduction.frag.
enum class Keep { Corner, Farthest, Nearest, Alternate, Range };
enum class ReductionStage { ToStored, ToLinear, ToLinearAndDepthBuffer, FromLevel };

struct ReductionStep {
    Keep keep = Keep::Corner;
    int block = 2;
    ReductionStage stage = ReductionStage::FromLevel;
    bool farthestOnPlanes = false;
};

/// `covered` is the part of the source that holds depths.
void drawStep(const gl::Pass& pass, const gl::Program& program, const gl::Texture& source, Size covered,
              const ReductionStep& step) {
    pass.program(program, {{"KEEP", step.keep}, {"BLOCK", step.block}, {"STAGE", step.stage}})
        .textures({source})
        .uniforms(glsl::DepthReductionUniforms{.lastTexel = {covered.width - 1, covered.height - 1},
                                               .farthestOnPlanes = step.farthestOnPlanes ? 1 : 0})
        .drawFullscreen();
}

/// Draws each level from the one before. Unless `whole`, only as far as the picture reaches.
void drawLevels(Frame& frame, gl::PassLabel pass, const gl::Program& program, const gl::Texture& depth,
                gl::Texture& pyramid, ReductionStep step, bool whole) {
    Size covered = depth.size();
    for (int level = 0; level < pyramid.levels(); ++level) {
        const Size drawn = whole ? pyramid.size(level) : covered.dividedBy(step.block);
        if (level > 0) {
            pyramid.showLevels(level - 1, level - 1);
        }
        drawStep(frame.pass(pass, {.color = gl::Attachment(pyramid, level), .viewport = gl::Viewport{.size = drawn}}),
                 program, level == 0 ? depth : pyramid, covered, step);
        covered = drawn;
        step = {.keep = step.keep};
    }
    pyramid.showLevels(0, pyramid.levels() - 1);
}

} // namespace

const ReducedDepth& DepthReducer::reduce(Frame& frame, gl::PassLabel pass, const gl::Texture& depth,
                                         const ReductionSettings& settings) {
    const Size size = depth.size().dividedBy(settings.block);
    reduced_.viewDepth.ensure({.format = gl::Format::R32F, .size = size});
    gl::PassState state{.color = reduced_.viewDepth, .depthTest = gl::DepthTest::Always};
    if (settings.depthBuffer) {
        reduced_.depthBuffer.ensure({.format = gl::Format::Depth32F, .size = size});
        state.depth = reduced_.depthBuffer;
    }
    drawStep(frame.pass(pass, state), program_, depth, depth.size(),
             {.keep = settings.alternateAtEdges ? Keep::Alternate : static_cast<Keep>(settings.keep),
              .block = settings.block,
              .stage = settings.depthBuffer ? ReductionStage::ToLinearAndDepthBuffer : ReductionStage::ToLinear,
              .farthestOnPlanes = settings.keep == KeptDepth::Farthest});
    return reduced_;
}

const gl::Texture& DepthReducer::cornerPyramid(Frame& frame, gl::PassLabel pass, const gl::Texture& depth, int levels,
                                               int block) {
    // Padded so that every level halves exactly, and the last row and column have a texel in each.
    const int multiple = 1 << (levels - 1);
    const Size top = depth.size().dividedBy(multiple * block);
    pyramid_.ensure(
        {.format = gl::Format::R32F, .size = {top.width * multiple, top.height * multiple}, .levels = levels});
    drawLevels(frame, pass, program_, depth, pyramid_, {Keep::Corner, block, ReductionStage::ToLinear}, true);
    return pyramid_;
}

const gl::Texture& DepthReducer::farthestPyramid(Frame& frame, gl::PassLabel pass, const gl::Texture& depth) {
    // OpenGL rounds the size of each level down. From a power of two, none loses the last row or column.
    const auto padded = [](int side) { return static_cast<int>(std::bit_ceil(static_cast<unsigned>(side))); };
    const Size half = depth.size().dividedBy(2);
    pyramid_.ensure(
        {.format = gl::Format::R32F, .size = {padded(half.width), padded(half.height)}, .levels = gl::allLevels});
    drawLevels(frame, pass, program_, depth, pyramid_, {Keep::Farthest, 2, ReductionStage::ToStored}, false);
    return pyramid_;
}

const gl::Texture& DepthReducer::range(Frame& frame, gl::PassLabel pass, const gl::Texture& depth) {
    constexpr int block = 8;
    std::size_t level = 0;
    for (Size size = depth.size(); level == 0 || size.area() > 1; ++level) {
        size = size.dividedBy(block);
        ranges_.resize(std::max(ranges_.size(), level + 1));
        ranges_[level].ensure({.format = gl::Format::Rg32F, .size = size});
        const gl::Texture& source = level == 0 ? depth : ranges_[level - 1];
        drawStep(frame.pass(pass, {.color = ranges_[level]}), program_, source, source.size(),
                 {Keep::Range, block, level == 0 ? ReductionStage::ToStored : ReductionStage::FromLevel});
    }
    return ranges_[level - 1];
}

} // namespace vitrine
