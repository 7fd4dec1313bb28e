#pragma once

#include "core/image.hpp"
#include "gl/buffer.hpp"
#include "gl/fence.hpp"
#include "gl/texture.hpp"

#include <optional>

namespace vitrine::gl {

/// Copies texels to the CPU without waiting for the GPU: ask now, collect some frames later.
class Readback {
public:
    /// `corner` is the region's top left texel, counted from the top. A copy still under way is dropped.
    void request(const Texture& texture, glm::ivec2 corner, Size size);
    void request(const Texture& texture) { request(texture, {0, 0}, texture.size()); }

    [[nodiscard]] bool pending() const { return fence_.pending(); }

    /// The region, once, as soon as it has arrived.
    [[nodiscard]] std::optional<FloatImage> collect();

private:
    Buffer buffer_;
    Fence fence_;
    Size size_;
    int channels_ = 0;
};

} // namespace vitrine::gl
