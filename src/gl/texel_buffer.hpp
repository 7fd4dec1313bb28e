#pragma once

#include "gl/pass.hpp"

#include <bit>

namespace vitrine::gl {

/// A buffer that shaders can also read as a samplerBuffer. On llvmpipe a texel is several times cheaper to read than
/// the same bytes of a storage block. It starts empty, and touches no GL until it is given a size.
class TexelBuffer {
public:
    /// `format` is a sized internal format, such as GL_RGBA32F.
    explicit TexelBuffer(GLenum format) : format_(format) {}

    /// Allocates only to grow, and says whether it did. New contents are zero.
    bool reserve(std::size_t bytes) {
        if (texture_ && bytes <= buffer_.size()) {
            return false;
        }
        if (buffer_.borrowed()) {
            throw InputError("buffer {} has {} bytes, and {} are needed", buffer_.name(), buffer_.size(), bytes);
        }
        constexpr std::size_t largestStep = std::size_t{16} << 20U; // Doubling would waste hundreds of megabytes.
        use(Buffer(
            std::min(std::bit_ceil(std::max<std::size_t>(bytes, 256)), (bytes / largestStep + 1) * largestStep)));
        return true;
    }

    /// In place of the present storage. A borrowed buffer never grows: reserving more throws InputError.
    void use(Buffer buffer) {
        buffer_ = std::move(buffer);
        texture_ = Object(ObjectKind::Texture, GL_TEXTURE_BUFFER);
        glTextureBuffer(texture_.name(), format_, buffer_.name());
    }

    /// Overwrites the start, growing if need be.
    template <class T>
    void upload(const std::vector<T>& values) {
        const std::size_t bytes = values.size() * sizeof(T);
        reserve(bytes);
        glNamedBufferSubData(buffer_.name(), 0, static_cast<GLsizeiptr>(bytes), values.data());
    }

    void bind(const Pass& /*pass*/, GLuint unit) const { glBindTextureUnit(unit, texture_.name()); }
    /// As an imageBuffer that is only written.
    void bindImage(const Pass& /*pass*/, GLuint unit) const {
        glBindImageTexture(unit, texture_.name(), 0, GL_FALSE, 0, GL_WRITE_ONLY, format_);
    }

    [[nodiscard]] const Buffer& buffer() const { return buffer_; }

private:
    GLenum format_;
    Buffer buffer_;
    Object texture_;
};

} // namespace vitrine::gl
