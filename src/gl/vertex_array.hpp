#pragma once

#include "gl/buffer.hpp"

#include <initializer_list>

namespace vitrine::gl {

/// What a shader gets of integer components.
enum class Integers { Normalized, AsFloats, AsIntegers };

struct Attribute {
    GLuint location = 0;
    GLint components = 3;
    std::size_t offset = 0;
    GLenum type = GL_FLOAT;
    Integers integers = Integers::Normalized;
};

/// Where one stream of vertices is bound, and how it advances.
struct VertexStream {
    GLuint binding = 0;
    GLuint divisor = 0; ///< 0 for each vertex, 1 for each instance.
};

/// Which buffers vertices come from, and how they are laid out in them.
class VertexArray {
public:
    VertexArray() = default;
    VertexArray(std::initializer_list<Attribute> attributes, VertexStream stream = {}) { describe(attributes, stream); }

    void describe(std::initializer_list<Attribute> attributes, VertexStream stream = {}) const {
        for (const Attribute& attribute : attributes) {
            const auto offset = static_cast<GLuint>(attribute.offset);
            glEnableVertexArrayAttrib(name(), attribute.location);
            glVertexArrayAttribBinding(name(), attribute.location, stream.binding);
            if (attribute.integers == Integers::AsIntegers) {
                glVertexArrayAttribIFormat(name(), attribute.location, attribute.components, attribute.type, offset);
            } else {
                const bool normalized = attribute.type != GL_FLOAT && attribute.integers == Integers::Normalized;
                glVertexArrayAttribFormat(name(), attribute.location, attribute.components, attribute.type,
                                          normalized ? GL_TRUE : GL_FALSE, offset);
            }
        }
        glVertexArrayBindingDivisor(name(), stream.binding, stream.divisor);
    }

    /// For vertices that are a row of vec4s, at locations from 0.
    void describeVec4s(std::size_t count, VertexStream stream = {}) const {
        for (GLuint location = 0; location < count; ++location) {
            describe({{location, 4, 4 * sizeof(GLfloat) * location}}, stream);
        }
    }

    void setVertices(const Buffer& buffer, std::size_t stride, GLuint binding = 0, std::size_t offset = 0) const {
        glVertexArrayVertexBuffer(name(), binding, buffer.name(), static_cast<GLintptr>(offset),
                                  static_cast<GLsizei>(stride));
    }
    void setIndices(const Buffer& buffer) const { glVertexArrayElementBuffer(name(), buffer.name()); }

    void bind() const { glBindVertexArray(name()); }
    [[nodiscard]] GLuint name() const { return object_.name(); }

private:
    Object object_{ObjectKind::VertexArray};
};

} // namespace vitrine::gl
