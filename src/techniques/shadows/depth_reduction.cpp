#include "techniques/shadows/depth_reduction.hpp"

namespace vitrine::csm {

std::optional<Range<float>> DepthReduction::measure(Frame& frame, const gl::Texture& depth) {
    const auto adopt = [this](const FloatImage& result) { stored_ = {result.at(0, 0, 0), result.at(0, 0, 1)}; };
    const gl::Texture& result = reduce(frame, depth);
    if (frame.index() == 0 || frame.exact()) {
        readback_ = {}; // What is under way is older.
        adopt(result.read());
    } else {
        if (const std::optional<FloatImage> arrived = readback_.collect()) {
            adopt(*arrived);
        }
        if (!readback_.pending()) {
            readback_.request(result);
        }
    }
    if (stored_.x <= 0.0F) {
        return std::nullopt;
    }
    return Range{frame.view().nearPlane / stored_.x, frame.view().nearPlane / stored_.y};
}

const gl::Texture& DepthReduction::reduce(Frame& frame, const gl::Texture& depth) {
    constexpr int block = 8; // As in the shader.
    std::size_t level = 0;
    for (Size size = depth.size(); level == 0 || size.area() > 1; ++level) {
        size = size.dividedBy(block);
        levels_.resize(std::max(levels_.size(), level + 1));
        levels_[level].ensure({.format = gl::Format::Rg32F, .size = size});
        frame.pass("shadow/reduce", {.color = levels_[level]})
            .program(program_, {{"FIRST", level == 0}})
            .textures({level == 0 ? depth : levels_[level - 1]})
            .drawFullscreen();
    }
    return levels_[level - 1];
}

} // namespace vitrine::csm
