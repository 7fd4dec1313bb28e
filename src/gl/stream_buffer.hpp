#pragma once

#include "gl/buffer.hpp"

#include <bit>

namespace vitrine::gl {

/// A buffer for data that is written, drawn from and forgotten. Writes follow one another, so none waits for a draw;
/// when it is full it is invalidated, which lets the driver swap its storage.
class StreamBuffer {
public:
    explicit StreamBuffer(std::size_t bytes) : buffer_(bytes) {}

    /// Returns where the values lie, in bytes: at a multiple of `alignment`, and with at least `room` before the end.
    /// Draw from them before the next call, which may replace the buffer with a larger one.
    template <class T>
    std::size_t append(const std::vector<T>& values, std::size_t alignment = sizeof(T), std::size_t capacity = 0) {
        const std::size_t bytes = values.size() * sizeof(T);
        const std::size_t needed = std::max(bytes, capacity);
        std::size_t start = (used_ + alignment - 1) / alignment * alignment;
        if (needed > buffer_.size()) {
            buffer_ = Buffer(std::bit_ceil(needed));
            start = 0;
        } else if (start + needed > buffer_.size()) {
            glInvalidateBufferData(buffer_.name());
            start = 0;
        }
        glNamedBufferSubData(buffer_.name(), static_cast<GLintptr>(start), static_cast<GLsizeiptr>(bytes),
                             values.data());
        used_ = start + bytes;
        return start;
    }

    [[nodiscard]] const Buffer& buffer() const { return buffer_; }

private:
    Buffer buffer_;
    std::size_t used_ = 0;
};

} // namespace vitrine::gl
