#pragma once

#include "gl/buffer.hpp"
#include "techniques/culling/object_table.hpp"

#include <array>

namespace vitrine::culling {

/// What a frame drew, on the GPU, as shaders/culling/draw_list.glsl has it: a command for glDrawArraysIndirect with six
/// vertices for each Draw, and then the draws.
class DrawList {
public:
    /// Set in Draw::shape for an object that was drawn in a second phase.
    static constexpr std::uint32_t lateBit = 1U << 31U;

    explicit DrawList(std::size_t capacity) : buffer_(sizeof(Header) + (capacity * sizeof(Draw))) {}

    void assign(std::span<const Draw> draws) const {
        const Header header{static_cast<std::uint32_t>(draws.size()) * verticesEach, 1, 0, 0};
        glNamedBufferSubData(buffer_.name(), 0, sizeof(Header), header.data());
        glNamedBufferSubData(buffer_.name(), sizeof(Header), static_cast<GLsizeiptr>(draws.size_bytes()), draws.data());
    }

    /// Those from `first` on, without their flags. It waits for the GPU.
    void read(std::size_t first, std::vector<Draw>& draws) const {
        Header header{};
        glGetNamedBufferSubData(buffer_.name(), 0, sizeof(Header), header.data());
        draws.resize((header[0] / verticesEach) - first);
        glGetNamedBufferSubData(buffer_.name(), static_cast<GLintptr>(sizeof(Header) + (first * sizeof(Draw))),
                                static_cast<GLsizeiptr>(draws.size() * sizeof(Draw)), draws.data());
        for (Draw& draw : draws) {
            draw.shape &= ~lateBit;
        }
    }

    [[nodiscard]] const gl::Buffer& buffer() const { return buffer_; }

private:
    using Header = std::array<std::uint32_t, 4>;
    static constexpr std::uint32_t verticesEach = 6;

    gl::Buffer buffer_;
};

} // namespace vitrine::culling
