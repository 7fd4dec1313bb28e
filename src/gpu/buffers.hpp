#pragma once

#include "core/range.hpp"
#include "gl/texture.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace vitrine {

/// What a buffer's values are, which decides how many channels count and how they are shown.
enum class BufferKind {
    Scalar, ///< One channel, shown as grey with no transfer function.
    Vector, ///< Up to three channels, shown as they are.
    Light,  ///< Linear RGB, shown in sRGB.
};

enum class BufferExtent {
    Screen, ///< Lines up with the picture, though it may be smaller. Files get it at the picture's size.
    Own,    ///< Such as a shadow map.
};

/// A buffer that a scene can show. Declared without GL, so that `describe` needs no driver.
struct BufferInfo {
    std::string name;
    std::string help;
    BufferKind kind = BufferKind::Scalar;
    BufferExtent extent = BufferExtent::Screen;
};

using Buffers = std::vector<BufferInfo>;

/// A buffer as the last frame left it. It is valid until the next frame.
struct ExposedBuffer {
    const BufferInfo* info = nullptr;
    const gl::Texture* texture = nullptr;
    Range<float> range; ///< The values shown as black and as white.

    [[nodiscard]] int channels() const {
        return info->kind == BufferKind::Scalar ? 1 : std::min(gl::traitsOf(texture->spec().format).channels, 3);
    }
    [[nodiscard]] Size sizeIn(Size picture) const {
        return info->extent == BufferExtent::Screen ? picture : texture->size();
    }
};

struct Counter {
    std::string_view name;
    double value = 0.0;
};

} // namespace vitrine
