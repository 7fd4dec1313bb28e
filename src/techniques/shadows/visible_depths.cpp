#include "techniques/shadows/visible_depths.hpp"

namespace vitrine::csm {

std::optional<Range<float>> VisibleDepths::measure(Frame& frame, const gl::Texture& depth) {
    const auto adopt = [this](const FloatImage& result) { stored_ = {result.at(0, 0, 0), result.at(0, 0, 1)}; };
    const gl::Texture& result = reducer_.range(
        frame, {"shadow/reduce", "Narrows the depth buffer down to its nearest and farthest depth"}, depth);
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

} // namespace vitrine::csm
